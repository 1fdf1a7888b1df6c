//! Changes parts of a Markdown text, and leaves the rest as it was written.

use std::ops::Range;

use pulldown_cmark::{OffsetIter, Options, Parser};

pub type Edit = (Range<usize>, String);

pub fn events(markdown: &str) -> OffsetIter<'_> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES).into_offset_iter()
}

/// An edit that overlaps an earlier one is dropped.
pub fn apply(markdown: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|(range, _)| range.start);
    let (mut edited, mut done) = (String::new(), 0);
    for (range, replacement) in edits {
        if let Some(kept) = markdown.get(done..range.start) {
            edited.extend([kept, &replacement]);
            done = range.end;
        }
    }
    edited + &markdown[done..]
}

/// Escapes `text`, so that neither Markdown nor HTML reads it as markup.
pub fn literal(text: &str) -> String {
    let escape = |c: char| match c.is_ascii_punctuation() {
        true => format!("&#{};", u32::from(c)),
        false => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// A block of code, with a fence that nothing in `code` can close.
pub fn fenced(language: &str, code: &str) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max();
    let fence = "`".repeat(longest_run.unwrap_or(0) + 3);
    format!("{fence}{language}\n{}\n{fence}\n", code.trim_end())
}
