//! Generated parts of a Markdown page, between `<!-- NAME -->` and
//! `<!-- end -->`.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};

/// Fails unless each named region of `page` holds its text. With
/// `INSTA_UPDATE=always`, which refreshes snapshots too, rewrites the page.
pub fn keep_current(page: &Path, regions: &[(String, String)]) -> Result<()> {
    let shown = page.display();
    let text = fs::read_to_string(page)
        .with_context(|| format!("cannot read {shown}"))?;
    let (mut text, mut stale) = (text.replace("\r\n", "\n"), Vec::new());
    for (name, content) in regions {
        let marker = format!("<!-- {name} -->\n");
        let lost = || format!("add {marker}<!-- end -->\nto {shown}");
        let start = text.find(&marker).with_context(lost)? + marker.len();
        let end =
            start + text[start..].find("<!-- end -->").with_context(lost)?;
        let content = format!("\n{}\n\n", content.trim());
        if text[start..end] != content {
            text.replace_range(start..end, &content);
            stale.push(name.as_str());
        }
    }
    if stale.is_empty() {
        Ok(())
    } else if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always")
    {
        fs::write(page, text).with_context(|| format!("cannot write {shown}"))
    } else {
        bail!(
            "{shown} no longer matches the code ({}). Refresh it with \
             `INSTA_UPDATE=always cargo test`, and read the diff",
            stale.join(", ")
        )
    }
}
