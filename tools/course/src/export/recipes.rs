//! The recipes that an answer uses, to copy beside it.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result};
use catalog::Mentions;
use excerpts::Kind;
use syn::spanned::Spanned;

use super::sources::Sources;

const RECIPES: &str = "shared/src/recipes.rs";
const HEADING: &str = "//! Expressions that give Spark's answer where the \
                       obvious Polars does not.\n";

/// The text of the project's `recipes` module, if it needs one.
pub fn module(sources: &mut Sources, root: &Path) -> Result<Option<String>> {
    if !names_the_module(sources) {
        return Ok(None);
    }
    let library = catalog::text_file::read(&root.join(RECIPES))?;
    let items = excerpts::rust::items(&library).context(RECIPES)?;
    let mut used = BTreeSet::new();
    excerpts::used_by(&sources.identifiers, &items, &mut used);
    if used.is_empty() {
        // A starter imports every recipe, and the answer may use none.
        for file in sources.files.iter_mut().filter(|file| file.is_rust) {
            remove_import(&mut file.text);
        }
    }
    let mut module = HEADING.to_owned();
    for (at, item) in items.iter().enumerate() {
        if used.contains(&at) || matches!(item.kind, Kind::Import) {
            module += &format!("\n{}\n", item.text());
        }
    }
    Ok(names_the_module(sources).then_some(module))
}

fn names_the_module(sources: &Sources) -> bool {
    sources.files.iter().filter(|file| file.is_rust).any(|file| {
        Mentions::in_source(&file.text).has_path("crate", "recipes")
    })
}

fn remove_import(code: &mut String) {
    let Ok(file) = syn::parse_str::<syn::File>(code) else { return };
    for item in file.items.iter().rev() {
        let syn::Item::Use(import) = item else { continue };
        let bytes = import.span().byte_range();
        if &code[bytes.clone()] == "use crate::recipes::*;" {
            let line_end = usize::from(code[bytes.end..].starts_with('\n'));
            code.replace_range(bytes.start..bytes.end + line_end, "");
        }
    }
}
