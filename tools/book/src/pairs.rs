//! Marks Spark's code and Polars' as a pair, which the theme lays out.

use crate::blocks::{Block, Blocks, blocks};
use crate::edits::apply;

/// The paragraphs that announce the two sides.
const LABELS: [(&str, &str); 2] =
    [("Spark:", "Polars:"), ("Spark's plan:", "Polars' plan:")];

pub fn pair(markdown: &str) -> String {
    let blocks = blocks(markdown);
    let (mut edits, mut rest) = (Vec::new(), blocks.as_slice());
    while !rest.is_empty() {
        let sides = adjacent(rest).or_else(|| labelled(rest));
        let Some((middle, end)) = sides else {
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
            (Block::Heading(..), _) => break,
            (Block::Paragraph(text), _) if text == spark => break,
            (Block::Paragraph(text), Block::Code(_)) if text == polars => {
                return Some((2, index + 2));
            }
            _ => {}
        }
    }
    None
}

/// The same for Python that is followed at once by Rust. Each may have a
/// caption that starts with its engine's name, as in the guide's differences.
fn adjacent(blocks: &Blocks) -> Option<(usize, usize)> {
    let side_ends = |start: usize, engine: &str, language: &str| {
        let has_caption = blocks.get(start)?.0.is_caption(engine);
        let code = start + usize::from(has_caption);
        blocks.get(code)?.0.is_code(language).then_some(code + 1)
    };
    let middle = side_ends(0, "Spark", "python")?;
    Some((middle, side_ends(middle, "Polars", "rust")?))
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
    fn a_difference_pairs_spark_with_the_code_that_differs() {
        let entry =
            ["Spark:", PYTHON, "Polars, wrong:", RUST, TEXT, "Polars:", RUST];
        for blocks in [&entry[..], &entry[1..]] {
            let paired = pair(&blocks.join("\n\n"));
            let order =
                ["\"polars\"", "Polars, wrong:", "</div></div>", TEXT];
            assert!(order.map(|text| paired.find(text).unwrap()).is_sorted());
        }
    }

    #[test]
    fn a_pair_stays_within_its_section() {
        assert_eq!(pairs(&["Spark:", PYTHON, "## Next", "Polars:", RUST]), 0);
        assert_eq!(pairs(&["Spark:", PYTHON]), 0);
    }
}
