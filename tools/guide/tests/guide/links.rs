//! Every relative link in the docs leads to a file, and to a heading in it.

use std::fs::read_to_string;
use std::path::Path;

use pulldown_cmark::{Event, Options, Parser, Tag};
use walkdir::WalkDir;

/// The fragment that GitHub gives a heading.
pub fn anchor(heading: &str) -> String {
    let is_kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    heading
        .to_lowercase()
        .chars()
        .filter(is_kept)
        .collect::<String>()
        .replace(' ', "-")
}

fn leads_somewhere(page: &Path, link: &str) -> bool {
    let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
    let target =
        if file.is_empty() { page.into() } else { page.with_file_name(file) };
    let has_heading = |text: String| {
        let mut headings = text.lines().filter(|line| line.starts_with('#'));
        headings.any(|line| {
            anchor(line.trim_start_matches(['#', ' '])) == fragment
        })
    };
    target.exists()
        && (fragment.is_empty()
            || read_to_string(target).is_ok_and(has_heading))
}

#[test]
fn relative_links_lead_somewhere() -> anyhow::Result<()> {
    let (mut checked, mut broken) = (0, Vec::new());
    let entries = WalkDir::new(crate::workspace()).max_depth(2).min_depth(1);
    for entry in entries {
        let page = entry?.into_path();
        if page.extension().is_none_or(|extension| extension != "md") {
            continue;
        }
        for event in
            Parser::new_ext(&read_to_string(&page)?, Options::ENABLE_TABLES)
        {
            if let Event::Start(
                Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. },
            ) = event
                && !dest_url.contains("://")
            {
                checked += 1;
                if !leads_somewhere(&page, &dest_url) {
                    broken.push(format!("{}: {dest_url}", page.display()));
                }
            }
        }
    }
    assert!(broken.is_empty(), "broken links:\n{}", broken.join("\n"));
    assert!(checked > 100, "only {checked} links were found");
    Ok(())
}
