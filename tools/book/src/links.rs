//! Points a chapter's links at the book's copies of their files.

use std::path::Path;

use pulldown_cmark::{Event, LinkType, Tag, TagEnd};

use crate::edits::{apply, events, literal};
use crate::places::Place;

pub struct Relinked {
    pub markdown: String,
    pub targets: Vec<Place>,
    /// One for each link that was left as plain text.
    pub warnings: Vec<String>,
}

struct Link {
    url: String,
    title: String,
    /// The `[` or `![`.
    opening: std::ops::Range<usize>,
    /// All that follows the link's text.
    closing: std::ops::Range<usize>,
}

pub fn relink(root: &Path, page: &Place, markdown: &str) -> Relinked {
    let (mut edits, mut targets, mut warnings) = (vec![], vec![], vec![]);
    let folder = page.path.rfind('/').map_or("", |end| &page.path[..=end]);
    for link in links(markdown) {
        let url = &link.url;
        let (file, fragment) =
            url.split_at(url.find('#').unwrap_or(url.len()));
        if file.is_empty() || file.contains(':') || file.starts_with("//") {
            continue;
        }
        let file = file.replace("%20", " ");
        let path = match file.strip_prefix('/') {
            Some(from_root) => from_root.to_owned(),
            None => format!("{folder}{file}"),
        };
        match Place::find(root, &path) {
            Ok(target) => {
                let url = page.link_to(&target) + fragment;
                let title = match link.title.as_str() {
                    "" => String::new(),
                    title => format!(" \"{}\"", literal(title)),
                };
                edits.push((link.closing, format!("](<{url}>{title})")));
                targets.push(target);
            }
            Err(reason) => {
                edits.push((link.opening, String::new()));
                edits.push((link.closing, String::new()));
                warnings.push(format!(
                    "warning: {} links to {url}, which {reason}. Mend or \
                     remove the link",
                    page.path
                ));
            }
        }
    }
    Relinked { markdown: apply(markdown, edits), targets, warnings }
}

fn links(markdown: &str) -> Vec<Link> {
    let (mut open, mut links, mut text_end) = (Vec::new(), Vec::new(), 0);
    for (event, range) in events(markdown) {
        match event {
            Event::Start(
                Tag::Link { link_type, dest_url, title, .. }
                | Tag::Image { link_type, dest_url, title, .. },
            ) => {
                let is_picture = markdown[range.clone()].starts_with('!');
                text_end = range.start + if is_picture { 2 } else { 1 };
                let link = Link {
                    url: dest_url.into_string(),
                    title: title.into_string(),
                    opening: range.start..text_end,
                    closing: range.end..range.end,
                };
                open.push((link_type, link));
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                if let Some((form, mut link)) = open.pop()
                    && form != LinkType::Email
                {
                    link.closing.start = text_end;
                    // The parser's range leaves out the `[]` of `[text][]`.
                    if form == LinkType::Collapsed
                        && markdown[range.end..].starts_with("[]")
                    {
                        link.closing.end += 2;
                    }
                    links.push(link);
                }
                text_end = range.end;
            }
            _ => text_end = range.end,
        }
    }
    links
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::write;
    use crate::places::Kind;

    fn in_a_lesson(markdown: &str) -> Relinked {
        let scratch = tempfile::tempdir().unwrap();
        let root = scratch.path().join("course");
        for file in [
            "../outside.txt",
            ".course/progress.json",
            "README.md",
            "docs/a b.md",
            "docs/images/joins.svg",
            "lesson/README.md",
            "lesson/src/main.rs",
            "ports/job.rs",
            "tools/ports/lib.rs",
        ] {
            write(&root.join(file), "text").unwrap();
        }
        let page = Place::find(&root, "lesson/README.md").unwrap();
        relink(&root, &page, markdown)
    }

    #[test]
    fn links_lead_to_the_books_copies() {
        for (written, wanted) in [
            ("[a](../README.md#top)", "[a](<../index.md#top>)"),
            ("[a](/README.md)", "[a](<../index.md>)"),
            ("[a](.)", "[a](<../lesson/index.md>)"),
            ("[a](../docs/a%20b.md)", "[a](<../docs/a b.md>)"),
            (
                "[`a`](src/main.rs)",
                "[`a`](<../source/lesson/src/main.rs.md>)",
            ),
            ("[*a*](src/ 'b')", "[*a*](<../source/lesson/src.md> \"b\")"),
            ("[a](../tools/ports)", "[a](<../source/tools/ports.md>)"),
            (
                "![](/docs/images/joins.svg)",
                "![](<../docs/images/joins.svg>)",
            ),
            ("[a][b]\n\n[b]: ..", "[a](<../index.md>)\n\n[b]: .."),
            ("[b][]\n\n[b]: ..", "[b](<../index.md>)\n\n[b]: .."),
        ] {
            assert_eq!(in_a_lesson(written).markdown, wanted);
        }
    }

    #[test]
    fn other_links_and_code_stay_as_written() {
        let written = "[a](#top) [b](https://pola.rs) <a@b.example> \
                       `[c](src)`\n\n```\n[d](src)\n```\n";
        let relinked = in_a_lesson(written);
        assert_eq!(relinked.markdown, written);
        assert!(relinked.targets.is_empty() && relinked.warnings.is_empty());
    }

    #[test]
    fn a_picture_inside_a_link_is_found_too() {
        let relinked = in_a_lesson("[![a](../docs/images/joins.svg)](src)");
        let kinds: Vec<_> = relinked.targets.iter().map(|t| t.kind).collect();
        assert_eq!(kinds, [Kind::Verbatim, Kind::Folder]);
    }

    #[test]
    fn what_cannot_be_shown_becomes_text_with_a_warning() {
        for (url, reason) in [
            ("gone.rs", "is missing"),
            ("../../outside.txt", "is outside the course"),
            ("../ports", "is never published"),
            ("../docs/../ports/job.rs", "is never published"),
            ("../.course/progress.json", "is never published"),
        ] {
            let relinked = in_a_lesson(&format!("See [this]({url})."));
            assert_eq!(relinked.markdown, "See this.");
            assert!(relinked.targets.is_empty());
            assert!(relinked.warnings[0].contains(reason), "{url}");
        }
    }
}
