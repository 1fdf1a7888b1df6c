//! Finds the code that the walkthrough prints, and shows each helper once.

use std::collections::BTreeSet;
use std::sync::Arc;

use anyhow::{Context, Result};
use excerpts::Item;

/// The items of one language, and which of them the reader has seen.
#[derive(Clone)]
pub(crate) struct Excerpts {
    items: Arc<[Item]>,
    seen: BTreeSet<usize>,
}

impl Excerpts {
    pub fn of_rust(sources: &[&str]) -> Result<Self> {
        let mut items = Vec::new();
        for source in sources {
            let read = excerpts::rust::items(source);
            items.extend(read.context("one of the lesson's `sources`")?);
        }
        Ok(Self { items: items.into(), seen: BTreeSet::new() })
    }

    pub fn of_python(source: &str) -> Result<Self> {
        let items = excerpts::python::items(source)
            .context("the lesson's spark/steps.py")?;
        Ok(Self { items: items.into(), seen: BTreeSet::new() })
    }

    pub fn find(&self, name: &str) -> Option<&Item> {
        self.items.iter().find(|item| item.name == name)
    }

    /// Takes `name` as shown already. `None` if there is no such item.
    pub fn leave_out(&mut self, name: &str) -> Option<()> {
        let at = self.items.iter().position(|item| item.name == name)?;
        self.seen.insert(at);
        Some(())
    }

    /// The code of `name`, then that of the items it uses which have not
    /// been shown yet, each under its doc comment.
    pub fn with_helpers(&mut self, name: &str) -> Option<String> {
        self.leave_out(name)?;
        let item = self.items.iter().find(|item| item.name == name)?;
        let mut text = item.code.clone();
        for at in excerpts::used_by(&item.uses, &self.items, &mut self.seen) {
            text += &format!("\n\n{}", self.items[at].text());
        }
        Some(text)
    }
}
