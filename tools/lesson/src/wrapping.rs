//! Fits the walkthrough's prose and code to a terminal.

use textwrap::WordSeparator::Custom;
use textwrap::core::Word;

pub(crate) const WIDTH: usize = 80;

pub(crate) fn paragraph(text: &str) -> String {
    textwrap::fill(&text.replace('\n', " "), options())
}

/// A line of code or output, indented by two spaces. A long comment goes on
/// as a comment, so that the code can still be pasted.
pub(crate) fn indented(line: &str) -> String {
    let content = line.trim_start();
    let indent = format!("  {}", &line[..line.len() - content.len()]);
    let marker =
        ["/// ", "// ", "# "].into_iter().find(|m| content.starts_with(m));
    let hanging = indent.clone() + marker.unwrap_or("    ");
    let options = options()
        .initial_indent(&indent)
        .subsequent_indent(&hanging)
        .word_separator(Custom(words_or_calls));
    textwrap::fill(content, options).trim_end().to_owned()
}

fn options<'a>() -> textwrap::Options<'a> {
    let whole_words = textwrap::WordSplitter::NoHyphenation;
    textwrap::Options::new(WIDTH).word_splitter(whole_words)
}

/// Lets a long line of a plan break between method calls, too.
fn words_or_calls(line: &str) -> Box<dyn Iterator<Item = Word<'_>> + '_> {
    let mut rest = line;
    Box::new(std::iter::from_fn(move || {
        let after_call = rest.find(").").map(|at| at + 1);
        let after_space = rest.find(' ').map(|at| at + 1);
        let end = after_call.into_iter().chain(after_space).min();
        let (word, others) = rest.split_at(end.unwrap_or(rest.len()));
        rest = others;
        (!word.is_empty()).then(|| Word::from(word))
    }))
}
