//! Fits the walkthrough's prose and code to a terminal.

use textwrap::WordSeparator::Custom;
use textwrap::core::Word;

pub const WIDTH: usize = 80;
/// Code in a sentence stays on one line, if it is no longer than this.
const SHORT_CODE: usize = 48;

/// Fills lines of `width`. Each item of a list starts a line of its own.
pub fn paragraph(text: &str, width: usize) -> String {
    let lines: Vec<_> = text.lines().map(str::trim).collect();
    let is_item = |line: &str| line.starts_with("- ");
    let filled = lines.chunk_by(|_, next| !is_item(next)).map(|part| {
        let hanging = if is_item(part[0]) { "  " } else { "" };
        let options = options(width)
            .subsequent_indent(hanging)
            .word_separator(Custom(words_or_code));
        textwrap::fill(&part.join(" "), options)
    });
    filled.collect::<Vec<_>>().join("\n")
}

/// A line of code or output, indented by two spaces. A long comment goes on
/// as a comment, so that the code can still be pasted.
pub(crate) fn indented(line: &str) -> String {
    let content = line.trim_start();
    let indent = format!("  {}", &line[..line.len() - content.len()]);
    let marker =
        ["/// ", "// ", "# "].into_iter().find(|m| content.starts_with(m));
    let hanging = indent.clone() + marker.unwrap_or("    ");
    let options = options(WIDTH)
        .initial_indent(&indent)
        .subsequent_indent(&hanging)
        .word_separator(Custom(words_or_calls));
    textwrap::fill(content, options).trim_end().to_owned()
}

fn options<'a>(width: usize) -> textwrap::Options<'a> {
    let whole_words = textwrap::WordSplitter::NoHyphenation;
    textwrap::Options::new(width).word_splitter(whole_words)
}

fn words_or_code(line: &str) -> Box<dyn Iterator<Item = Word<'_>> + '_> {
    let is_in_short_code = move |at: usize| {
        let (before, after) = line.split_at(at);
        let ends = before.rfind('`').zip(after.find('`'));
        before.matches('`').count() % 2 == 1
            && ends
                .is_some_and(|(open, close)| at - open + close <= SHORT_CODE)
    };
    let spaces = line.match_indices(' ').map(|(at, _)| at + 1);
    let ends = spaces.filter(move |&at| !is_in_short_code(at));
    let mut start = 0;
    Box::new(ends.chain([line.len()]).map(move |end| {
        Word::from(&line[std::mem::replace(&mut start, end)..end])
    }))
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

#[test]
fn a_long_comment_stays_a_comment() {
    let words = "x".repeat(70);
    for marker in ["///", "//", "#"] {
        assert_eq!(
            indented(&format!("    {marker} {words} the rest")),
            format!("      {marker} {words}\n      {marker} the rest")
        );
    }
}

#[test]
fn a_list_stays_a_list() {
    let text = "Two\nitems:\n- the first of\n  them\n- next";
    assert_eq!(
        paragraph(text, 12),
        "Two items:\n- the first\n  of them\n- next"
    );
}

#[test]
fn short_code_in_a_sentence_is_not_cut() {
    assert_eq!(
        paragraph("Now run `a b c`, or `d`.", 12),
        "Now run\n`a b c`, or\n`d`."
    );
}
