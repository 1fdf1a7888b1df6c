//! Lets the search find a name inside code.
//!
//! To mdBook, `F.collect_list("name")` is one word, which `collect_list` does
//! not match. But mdBook ends a word at any element, so we put `<wbr>` before
//! each name. That element is neither seen nor copied.

use pulldown_cmark::{CodeBlockKind, Event, Tag, TagEnd};

use crate::edits::{apply, events, literal};

const SEARCHED: [&str; 3] = ["python", "rust", "sql"];

/// Names in Spark or Polars that the index drops as too common in English.
const COMMON_WORDS: [&str; 8] =
    ["all", "any", "get", "least", "like", "not", "when", "where"];

pub fn separate_names(markdown: &str) -> String {
    let mut edits = Vec::new();
    let mut events = events(markdown);
    while let Some((event, range)) = events.next() {
        let before = &markdown[..range.start];
        match event {
            Event::Code(code) => {
                let shown = format!("<code>{}</code>", html(&code));
                edits.push((range, shown + &hidden_words(&code)));
            }
            // These become anchors and `alt` text, which hold no elements.
            Event::Start(tag @ (Tag::Heading { .. } | Tag::Image { .. })) => {
                let end = Event::End(tag.to_end());
                events.find(|(event, _)| *event == end);
            }
            // A block in a list or a quote would lose its indent.
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language)))
                if SEARCHED.contains(&&*language)
                    && before.ends_with('\n') =>
            {
                let mut code = String::new();
                for (event, _) in events.by_ref() {
                    match event {
                        Event::Text(text) => code.push_str(&text),
                        Event::End(TagEnd::CodeBlock) => break,
                        _ => {}
                    }
                }
                let open = format!("<code class=\"language-{language}\">");
                let block =
                    format!("<pre>{open}{}</code></pre>", html(&code));
                edits.push((range, block));
            }
            _ => {}
        }
    }
    apply(markdown, edits)
}

fn html(code: &str) -> String {
    let (mut html, mut done) = (String::new(), 0);
    for (at, _) in code.match_indices(['.', '(', '[', ':', '=']) {
        let starts_name = |c: char| c.is_alphabetic() || c == '"';
        if code[at + 1..].starts_with(starts_name) {
            html += &literal(&code[done..=at]);
            html += "<wbr>";
            done = at + 1;
        }
    }
    html + &literal(&code[done..])
}

/// Words that the search finds this code by, and that the reader does not see.
fn hidden_words(code: &str) -> String {
    // The index drops `when` but keeps `when_`, which a search for `when`
    // matches, because a query need only be the start of a word.
    let code = code.to_lowercase();
    (COMMON_WORDS.iter())
        .filter(|common| words(&code).any(|word| word == **common))
        .map(|word| format!("<span hidden>{word}&#95;</span>"))
        .collect()
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_called_name_stands_alone() {
        let wanted = "<code>F&#46;<wbr>sum&#40;<wbr>x&#41;</code>";
        assert_eq!(separate_names("`F.sum(x)`"), wanted);
    }

    #[test]
    fn a_name_that_is_a_common_word_is_kept_for_the_index() {
        assert!(separate_names("`F.when(x)`").contains("hidden>when&#95;<"));
        assert!(!separate_names("`whenever`").contains("hidden"));
    }

    #[test]
    fn headings_and_output_stay_as_written() {
        let written = "# `F.sum`\n\n```text\nF.sum\n```\n";
        assert_eq!(separate_names(written), written);
    }
}
