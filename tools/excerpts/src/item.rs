//! What an item is in either language, and which items it leads to.

use std::collections::BTreeSet;

pub struct Item {
    /// An `impl` block has the name of its type, and an import has none.
    pub name: String,
    pub kind: Kind,
    /// Rust's doc comment, without its `///`.
    pub doc: String,
    /// What follows the doc comment, attributes and decorators included.
    pub code: String,
    /// The names that the code uses, other than its own variables.
    pub uses: BTreeSet<String>,
}

pub enum Kind {
    Import,
    Function(Function),
    Other,
}

pub struct Function {
    /// Without its indentation.
    pub body: String,
    /// Only those of a Rust function are read.
    pub parameters: Vec<Parameter>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub name: String,
    /// As it is written: `LazyFrame`, `&Path`.
    pub rust_type: String,
}

impl Item {
    /// The code under its doc comment.
    pub fn text(&self) -> String {
        textwrap::indent(&self.doc, "/// ") + &self.code
    }

    pub fn function(&self) -> Option<&Function> {
        match &self.kind {
            Kind::Function(function) => Some(function),
            _ => None,
        }
    }
}

/// The positions of the items that have one of `names`, then of those that
/// they use, and so on. It adds each to `seen`, and skips what is there already.
pub fn used_by(
    names: &BTreeSet<String>,
    items: &[Item],
    seen: &mut BTreeSet<usize>,
) -> Vec<usize> {
    let mut unseen = |names: &BTreeSet<String>| -> Vec<usize> {
        (0..items.len())
            .filter(|&at| names.contains(&items[at].name) && seen.insert(at))
            .collect()
    };
    let (mut found, mut next) = (unseen(names), 0);
    while let Some(&user) = found.get(next) {
        found.extend(unseen(&items[user].uses));
        next += 1;
    }
    found
}

/// The names in an item's code, by what the code does with them.
#[derive(Default)]
pub(crate) struct Names {
    pub mentioned: BTreeSet<String>,
    pub variables: BTreeSet<String>,
    pub called: BTreeSet<String>,
}

impl Names {
    /// A call counts in any case, because of `let total = total(rows)`.
    pub fn used(self) -> BTreeSet<String> {
        let mut used = &(&self.mentioned - &self.variables) | &self.called;
        // The placeholder `{}` has no name, and must not lead to the imports.
        used.remove("");
        used
    }
}

/// A function's body, from what stands after its `{` or `:`.
pub(crate) fn unindented(body: &str) -> String {
    textwrap::dedent(body).trim().to_owned()
}
