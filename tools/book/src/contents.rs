//! The table of contents.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use catalog::LESSONS;
use pulldown_cmark::{Event, Tag, TagEnd};

use crate::edits::{events, literal};
use crate::files::names_in;
use crate::places::{Kind, Place};

/// The page that the sources are folded under.
pub const SOURCES: &str = "source/index.md";

pub struct Page {
    pub place: Place,
    pub title: String,
}

/// The chapters that are in the book even if nothing links to them.
pub fn first_chapters(root: &Path) -> Result<Vec<String>> {
    let mut pages: Vec<_> = (names_in(&root.join("docs"))?.iter())
        .filter(|name| name.ends_with(".md"))
        .map(|name| format!("docs/{name}"))
        .collect();
    // Follow the table at the README's end. A page that it lacks comes last.
    let readme = std::fs::read_to_string(root.join("README.md"));
    let readme = readme.unwrap_or_default();
    pages.sort_by_key(|page| readme.rfind(page).unwrap_or(usize::MAX));
    let lessons = LESSONS.map(|lesson| format!("{lesson}/README.md"));
    Ok([&["README.md".to_owned()], &lessons[..], &pages].concat())
}

/// The text of the first heading.
pub fn title(markdown: &str) -> Option<String> {
    let words = (events(markdown).map(|(event, _)| event))
        .skip_while(|e| !matches!(e, Event::Start(Tag::Heading { .. })))
        .take_while(|e| !matches!(e, Event::End(TagEnd::Heading(_))))
        .filter_map(|event| match event {
            Event::Text(text) | Event::Code(text) => Some(text.into_string()),
            _ => None,
        });
    Some(words.collect::<String>()).filter(|title| !title.is_empty())
}

/// mdBook's `SUMMARY.md`. It renders no page that is not listed there.
pub fn summary(pages: &[Page]) -> String {
    let [mut front, mut lessons, mut others] = [const { String::new() }; 3];
    for page in pages.iter().filter(|page| page.place.kind == Kind::Chapter) {
        let link = link(&page.title, &page.place.staged());
        match page.place.path.strip_suffix("README.md") {
            Some("") => front = link,
            Some(folder) if LESSONS.contains(&folder.trim_matches('/')) => {
                lessons += &format!("- {link}\n");
            }
            _ => others += &format!("- {link}\n"),
        }
    }
    format!(
        "# Summary\n\n{front}\n\n# Lessons\n\n{lessons}\n# Pages\n\n{others}\
         - [Source files]({SOURCES})\n{}",
        source_list(pages, true)
    )
}

pub fn sources_page(pages: &[Page]) -> String {
    format!("# Source files\n\n{}", source_list(pages, false))
}

/// Grouped by folder, so that the names fit in the sidebar.
fn source_list(pages: &[Page], in_summary: bool) -> String {
    let (indent, to_root) = if in_summary { ("  ", "") } else { ("", "../") };
    let mut folders = BTreeMap::<_, BTreeMap<_, _>>::new();
    for page in pages.iter().filter(|page| page.place.kind != Kind::Chapter) {
        let path = &page.place.path;
        let (folder, name) = path.rsplit_once('/').unwrap_or((".", path));
        folders.entry(folder).or_default().insert(name, page.place.staged());
    }
    let mut list = String::new();
    for (folder, files) in folders {
        let folder = literal(folder);
        // In the summary, a label is written as a link to nowhere.
        list += &match in_summary {
            true => format!("{indent}- [{folder}]()\n"),
            false => format!("- {folder}\n"),
        };
        for (name, staged) in files {
            let link = link(name, &format!("{to_root}{staged}"));
            list += &format!("{indent}  - {link}\n");
        }
    }
    list
}

fn link(text: &str, url: &str) -> String {
    format!("[{}](<{url}>)", literal(text))
}
