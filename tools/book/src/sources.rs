//! The pages that show a source file, or list a folder.

use std::path::Path;

use anyhow::Result;

use crate::edits::{fenced, literal};
use crate::files::names_in;
use crate::places::Place;

pub fn file_page(file: &Place, text: &str) -> String {
    let language = match file.path.rsplit('.').next() {
        Some("rs") => "rust",
        Some("py") => "python",
        Some("toml") => "toml",
        Some("json" | "jsonl") => "json",
        Some("sql") => "sql",
        _ => "text",
    };
    format!("# {}\n\n{}", literal(&file.path), fenced(language, text))
}

/// The page, and the entries that it links to.
pub fn folder_page(
    root: &Path,
    folder: &Place,
) -> Result<(String, Vec<Place>)> {
    let mut page = format!("# {}/\n\n", literal(&folder.path));
    let mut entries = Vec::new();
    for name in names_in(&root.join(&folder.path))? {
        let path = format!("{}/{name}", folder.path);
        if let Ok(entry) = Place::find(root, &path) {
            let link = folder.link_to(&entry);
            page += &format!("- [{}](<{link}>)\n", literal(&name));
            entries.push(entry);
        }
    }
    Ok((page, entries))
}
