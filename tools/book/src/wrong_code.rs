//! Puts a red label on code that is shown as a mistake, so that a reader who
//! skips the prose does not copy it.

use pulldown_cmark::HeadingLevel;

use crate::blocks::{Block, blocks};
use crate::edits::{Edit, apply};
use crate::exercises::FAULTY_PORT;

/// How the caption of wrong code starts, and the label that the code gets.
const CAPTIONS: [(&str, &str); 2] = [
    ("A first try", "Can differ from Spark"),
    (FAULTY_PORT, "Fails the check"),
];

/// Labels a lesson's first tries, and an exercise's faulty port.
pub fn mark_captioned(markdown: &str) -> String {
    let mut edits = Vec::new();
    for two in blocks(markdown).windows(2) {
        if let [(caption, _), (Block::Code(_), code)] = two
            && let Some((_, words)) =
                CAPTIONS.iter().find(|(start, _)| caption.is_caption(start))
        {
            edits.push(label(code.start, words));
        }
    }
    apply(markdown, edits)
}

/// In each of the guide's differences, the first code that Polars runs is the
/// code that differs. The recipe comes after it.
pub fn mark_differences(markdown: &str) -> String {
    let mut edits = Vec::new();
    let (mut in_differences, mut awaits_label) = (false, false);
    for (block, range) in blocks(markdown) {
        match block {
            Block::Heading(HeadingLevel::H2, line) => {
                in_differences = line.starts_with("## Differences");
                awaits_label = false;
            }
            Block::Heading(..) => awaits_label = in_differences,
            _ if awaits_label
                && (block.is_code("rust") || block.is_code("sql")) =>
            {
                edits.push(label(range.start, "Differs from Spark"));
                awaits_label = false;
            }
            _ => {}
        }
    }
    apply(markdown, edits)
}

fn label(at: usize, words: &str) -> Edit {
    (at..at, format!("\n<div class=\"wrong\">{words}</div>\n\n"))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first line of each block of code that has a label.
    fn labelled(marked: &str) -> Vec<&str> {
        let after_labels = marked.split("</div>\n\n").skip(1);
        after_labels.filter_map(|code| code.lines().nth(1)).collect()
    }

    #[test]
    fn a_first_try_is_labelled_and_the_exact_form_is_not() {
        let step = "A first try in Polars:\n\n```rust\nplain\n```\n\n\
                    Polars:\n\n```rust\nexact\n```\n";
        assert_eq!(labelled(&mark_captioned(step)), ["plain"]);
    }

    #[test]
    fn only_the_first_code_of_a_difference_is_labelled() {
        let guide = "## Look-up\n### Frames\n```rust\nrow\n```\n\
                     ## Differences: SQL\n```rust\npreamble\n```\n\
                     ### Sum\n```python\nspark\n```\n```rust\nplain\n```\n\
                     ```rust\nrecipe\n```\n\
                     ### Frame\n```sql\nquery\n```\n```sql\nrecipe\n```\n";
        assert_eq!(labelled(&mark_differences(guide)), ["plain", "query"]);
    }
}
