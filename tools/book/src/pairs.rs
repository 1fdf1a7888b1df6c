//! Marks Spark's code and Polars' as a pair, which the theme lays out.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Tag};

use crate::edits::{apply, events};

/// The paragraphs that announce the two sides.
const LABELS: [(&str, &str); 2] =
    [("Spark:", "Polars:"), ("Spark's plan:", "Polars' plan:")];

enum Block<'a> {
    Heading,
    Paragraph(&'a str),
    Code(String),
    Other,
}

type Blocks<'a> = [(Block<'a>, Range<usize>)];

pub fn pair(markdown: &str) -> String {
    let blocks = blocks(markdown);
    let (mut edits, mut rest) = (Vec::new(), blocks.as_slice());
    while !rest.is_empty() {
        let Some((middle, end)) = labelled(rest).or(adjacent(rest)) else {
            rest = &rest[1..];
            continue;
        };
        let mut insert = |at: usize, html: &str| {
            edits.push((at..at, format!("\n\n{html}\n\n")));
        };
        insert(rest[0].1.start, "<div class=\"pair\"><div class=\"spark\">");
        insert(rest[middle].1.start, "</div><div class=\"polars\">");
        insert(rest[end - 1].1.end, "</div></div>");
        rest = &rest[end..];
    }
    apply(markdown, edits)
}

/// If a labelled pair starts here, the positions at which Polars' side starts
/// and ends. That side includes any first try.
fn labelled(blocks: &Blocks) -> Option<(usize, usize)> {
    let [(Block::Paragraph(first), _), (Block::Code(_), _), ..] = blocks
    else {
        return None;
    };
    let (spark, polars) = LABELS.iter().find(|(spark, _)| spark == first)?;
    for (index, two) in blocks.windows(2).enumerate().skip(2) {
        match (&two[0].0, &two[1].0) {
            (Block::Heading, _) => break,
            (Block::Paragraph(text), _) if text == spark => break,
            (Block::Paragraph(text), Block::Code(_)) if text == polars => {
                return Some((2, index + 2));
            }
            _ => {}
        }
    }
    None
}

/// The same for the guide's differences, whose two blocks have no labels.
fn adjacent(blocks: &Blocks) -> Option<(usize, usize)> {
    let [(Block::Code(first), _), (Block::Code(second), _), ..] = blocks
    else {
        return None;
    };
    (first == "python" && second == "rust").then_some((1, 2))
}

/// The page's blocks, without those inside a list or a quote.
fn blocks(markdown: &str) -> Vec<(Block<'_>, Range<usize>)> {
    let (mut blocks, mut done) = (Vec::new(), 0);
    for (event, range) in events(markdown) {
        let Event::Start(tag) = event else { continue };
        if range.start < done {
            continue;
        }
        done = range.end;
        let block = match tag {
            Tag::Heading { .. } => Block::Heading,
            Tag::Paragraph => {
                Block::Paragraph(markdown[range.clone()].trim())
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(language)) => {
                Block::Code(language.into_string())
            }
            _ => Block::Other,
        };
        blocks.push((block, range));
    }
    blocks
}

#[cfg(test)]
mod tests {
    use super::*;

    const PYTHON: &str = "```python\nspark\n```";
    const RUST: &str = "```rust\npolars\n```";
    const TEXT: &str = "```text\nplan\n```";

    fn pairs(blocks: &[&str]) -> usize {
        pair(&blocks.join("\n\n")).matches("\"pair\"").count()
    }

    #[test]
    fn code_plans_and_the_guides_entries_are_paired() {
        assert_eq!(pairs(&["Spark:", PYTHON, "Polars:", RUST]), 1);
        assert_eq!(pairs(&["Spark's plan:", TEXT, "Polars' plan:", TEXT]), 1);
        assert_eq!(pairs(&[PYTHON, RUST, TEXT, RUST, PYTHON, RUST]), 2);
    }

    #[test]
    fn a_first_try_is_on_polars_side() {
        let step = ["Spark:", PYTHON, "A try:", RUST, "Polars:", RUST, "End"];
        let paired = pair(&step.join("\n\n"));
        let order =
            ["\"polars\"", "A try:", "Polars:", "</div></div>", "End"];
        assert!(order.map(|text| paired.find(text).unwrap()).is_sorted());
    }

    #[test]
    fn a_pair_stays_within_its_section() {
        assert_eq!(pairs(&["Spark:", PYTHON, "## Next", "Polars:", RUST]), 0);
        assert_eq!(pairs(&["Spark:", PYTHON]), 0);
    }
}
