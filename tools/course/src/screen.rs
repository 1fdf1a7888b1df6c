//! Writes to the terminal, or to a pipe that may close.

use std::io::{self, Write};

use anyhow::Result;
use catalog::Exercise;
use console::{measure_text_width, style};
use textwrap::{Options, WordSeparator, WordSplitter};

const WIDTH: usize = 78;
const NO_BREAK: &str = "\u{a0}";

pub fn say(text: &str) -> Result<()> {
    Ok(writeln!(io::stdout(), "{}", text.trim_end())?)
}

/// Whether the reader has gone, as `head` does.
pub fn is_closed(error: &anyhow::Error) -> bool {
    let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
    kind == Some(io::ErrorKind::BrokenPipe)
}

pub fn error(error: &anyhow::Error) -> String {
    fill(&format!("error: {error:#}"))
}

/// Wraps prose. Paths and `commands` stay whole, so that they can be copied.
pub fn fill(text: &str) -> String {
    let options = Options::new(WIDTH)
        .break_words(false)
        .word_separator(WordSeparator::AsciiSpace)
        .word_splitter(WordSplitter::NoHyphenation);
    let pieces = text.trim().split('`').enumerate().map(|(n, piece)| {
        let is_command = n % 2 == 1 && piece.starts_with("cargo ");
        piece.replace(' ', if is_command { NO_BREAK } else { " " })
    });
    let text = pieces.collect::<Vec<_>>().join("`");
    textwrap::fill(&text, options).replace(NO_BREAK, " ")
}

/// How many of the terminal's lines `text` takes, once its long lines wrap.
pub fn height(text: &str, columns: usize) -> usize {
    let rows =
        |line| measure_text_width(line).div_ceil(columns.max(1)).max(1);
    text.lines().map(rows).sum()
}

/// The exercise's title and file, after a word such as "Next".
pub fn introduce(label: &str, exercise: &Exercise) -> String {
    let title = match exercise.task() {
        Ok(task) => compare::escaped(&task.title),
        Err(error) => format!("{}, but {error:#}", exercise.name),
    };
    let title = fill(&format!("{label}: {title}"));
    format!("{}\nFile: {}", style(title).bold(), exercise.short_path())
}

pub fn introduce_next(next: Option<&Exercise>) -> String {
    match next {
        Some(exercise) => introduce("Next", exercise),
        None => "Every exercise is done. Well done!".to_owned(),
    }
}
