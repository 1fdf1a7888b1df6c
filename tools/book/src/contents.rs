//! The table of contents.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use catalog::{Exercise, LESSONS, Lesson, every_exercise};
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

impl Page {
    /// The lesson in whose folder it is.
    fn lesson(&self) -> Option<Lesson> {
        Lesson::named(self.place.path.split_once('/')?.0)
    }

    fn link(&self) -> String {
        link(&self.title, &self.place.staged())
    }
}

/// The pages that are in the book even if nothing links to them, in order.
pub fn first_pages(root: &Path) -> Result<Vec<String>> {
    let mut pages: Vec<_> = (names_in(&root.join("docs"))?.iter())
        .filter(|name| name.ends_with(".md"))
        .map(|name| format!("docs/{name}"))
        .collect();
    // Follow the table at the README's end. A page that it lacks comes last.
    let readme = std::fs::read_to_string(root.join("README.md"));
    let readme = readme.unwrap_or_default();
    pages.sort_by_key(|page| readme.rfind(page).unwrap_or(usize::MAX));
    let lessons = LESSONS.map(|lesson| format!("{lesson}/README.md"));
    let exercises: Vec<_> =
        every_exercise(root)?.iter().map(Exercise::short_path).collect();
    Ok([&["README.md".to_owned()], &lessons[..], &exercises, &pages].concat())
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

/// mdBook's `SUMMARY.md`, whose order is that of Next and Previous. mdBook
/// renders no page that is not listed there.
pub fn summary(pages: &[Page]) -> String {
    let [mut front, mut others] = [const { String::new() }; 2];
    for page in pages.iter().filter(|page| page.place.kind == Kind::Chapter) {
        if page.place.path == "README.md" {
            front = page.link();
        } else if page.lesson().is_none() {
            others += &format!("- {}\n", page.link());
        }
    }
    let lessons: String =
        Lesson::all().map(|lesson| lesson_list(lesson, pages)).collect();
    format!(
        "# Summary\n\n{front}\n\n# Lessons\n\n{lessons}\n# Pages\n\n{others}\
         - [Source files]({SOURCES})\n{}",
        source_list(pages, true)
    )
}

/// A lesson, and under it the other chapters in its folder and its exercises.
fn lesson_list(lesson: Lesson, pages: &[Page]) -> String {
    let own_page = format!("{}/index.md", lesson.name);
    let [mut chapters, mut exercises] = [const { String::new() }; 2];
    for page in pages.iter().filter(|page| page.lesson() == Some(lesson)) {
        match page.place.kind {
            Kind::Chapter if page.place.staged() != own_page => {
                chapters += &format!("  - {}\n", page.link());
            }
            Kind::Exercise => {
                exercises += &format!("    - {}\n", page.link())
            }
            _ => {}
        }
    }
    let link = link(&lesson.to_string(), &own_page);
    format!("- {link}\n{chapters}  - [Exercises]()\n{exercises}")
}

pub fn sources_page(pages: &[Page]) -> String {
    format!("# Source files\n\n{}", source_list(pages, false))
}

/// Grouped by folder, so that the names fit in the sidebar.
fn source_list(pages: &[Page], in_summary: bool) -> String {
    let (indent, to_root) = if in_summary { ("  ", "") } else { ("", "../") };
    let mut folders = BTreeMap::<_, BTreeMap<_, _>>::new();
    let is_source =
        |page: &&Page| matches!(page.place.kind, Kind::Source | Kind::Folder);
    for page in pages.iter().filter(is_source) {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lessons_chapters_and_exercises_are_listed_under_it() {
        let pages = [
            ("day05_windows/README.md", Kind::Chapter),
            ("day05_windows/exercises/zebra.rs", Kind::Exercise),
            ("day05_windows/exercises/ant.rs", Kind::Exercise),
            ("day05_windows/shuffle.md", Kind::Chapter),
        ]
        .map(|(path, kind)| Page {
            place: Place { path: path.to_owned(), kind },
            title: "Title".to_owned(),
        });
        let summary = summary(&pages);
        let under_the_lesson = "(<day05_windows/index.md>)
  - [Title](<day05_windows/shuffle.md>)
  - [Exercises]()
    - [Title](<day05_windows/exercises/zebra.md>)
    - [Title](<day05_windows/exercises/ant.md>)
- [4";
        assert!(summary.contains(under_the_lesson), "{summary}");
        assert_eq!(summary.matches("day05_windows").count(), 4);
    }
}
