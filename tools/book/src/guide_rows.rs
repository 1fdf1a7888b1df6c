//! Lets the search answer with a row of the guide, in any of its spellings.
//! `docs/book/search.js` is the browser's half.

use guide::Row;
use pulldown_cmark::{Event, Tag};
use serde_json::{Value, json};

use crate::edits::{apply, events, literal};

/// `book.toml` names this file.
pub const SCRIPT: &str = "guide-rows.js";

/// A script, because a page that is opened from a disk cannot fetch JSON.
pub fn script() -> String {
    let page = guide::PAGE.replace(".md", ".html");
    let for_search = |row: &Row| {
        let names = [&row.names[..], &row.join_types, &row.python_names];
        json!({
            "url": format!("{page}#{}", id_of(row)),
            "section": row.section,
            "names": names.concat(),
            "spark": row.spark,
            "polars": row.polars.last(),
        })
    };
    let rows: Value = guide::rows().iter().map(for_search).collect();
    format!("const GUIDE_ROWS = {rows};\n")
}

/// Gives each row on the guide's page the anchor that the search links to.
pub fn anchor(markdown: &str) -> String {
    // Two rows may have the same Spark code, so each is taken once, in order.
    let mut rows: Vec<_> = guide::rows().iter().collect();
    let mut edits = Vec::new();
    let mut events = events(markdown);
    while let Some((event, _)) = events.next() {
        // The cell starts first, and then comes its code.
        if event == Event::Start(Tag::TableRow)
            && let Some((Event::Code(code), range)) = events.nth(1)
            && let Some(at) = rows.iter().position(|row| row.spark == *code)
        {
            let id = literal(&id_of(rows.remove(at)));
            let anchor = format!("<span id=\"{id}\"></span>");
            edits.push((range.start..range.start, anchor));
        }
    }
    apply(markdown, edits)
}

fn id_of(row: &Row) -> String {
    format!("row-{}", row.id)
}
