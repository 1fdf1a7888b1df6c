//! What to write instead, and the order in which the kinds of advice are tried.

use console::style;

use super::fault::Fault;
use super::{
    arguments, conversions, names, operators, plain_rust, syntax, values,
};

const CODE_WIDTH: usize = 78;

/// Each of these answers only an error that it is sure of.
pub fn on(fault: &Fault) -> Option<Advice> {
    let kinds: [fn(&Fault) -> Option<Advice>; 12] = [
        syntax::from_python,
        plain_rust::from_python,
        values::unfinished,
        values::ownership,
        operators::as_methods,
        names::unknown,
        arguments::option_fields,
        conversions::mixed_list,
        conversions::to_data_type,
        arguments::wrong,
        conversions::to_polars_type,
        values::bare,
    ];
    kinds.iter().find_map(|advise| advise(fault))
}

#[derive(Default)]
pub struct Advice {
    cure: Vec<String>,
    /// Paragraphs that are shown if there is room, the most useful first.
    remarks: Vec<Vec<String>>,
}

impl Advice {
    pub fn say(sentence: impl AsRef<str>) -> Self {
        let text = fill(sentence.as_ref());
        let cure = text.lines().map(|line| style(line).bold().to_string());
        Self { cure: cure.collect(), remarks: Vec::new() }
    }

    /// Adds code on lines of its own, from where it can be copied.
    pub fn code(mut self, code: &str) -> Self {
        let lines = wrap_code(code).into_iter();
        self.cure.extend(lines.map(|line| style(line).green().to_string()));
        self
    }

    pub fn remark(mut self, text: &str) -> Self {
        self.remarks.push(fill(text).lines().map(str::to_owned).collect());
        self
    }

    pub fn and(mut self, more: Option<Self>) -> Self {
        let more = more.unwrap_or_default();
        self.cure.extend(more.cure);
        self.remarks.extend(more.remarks);
        self
    }

    pub fn without_remarks(self) -> Self {
        Self { remarks: Vec::new(), ..self }
    }

    /// Whichever of the two there are, in this order.
    pub fn both(first: Option<Self>, second: Option<Self>) -> Option<Self> {
        match first {
            Some(first) => Some(first.and(second)),
            None => second,
        }
    }

    /// The whole cure, and the remarks that fit in `room` lines with it.
    pub fn within(self, room: usize) -> Vec<String> {
        let mut lines = self.cure;
        for remark in self.remarks {
            if lines.len() + remark.len() <= room {
                lines.extend(remark);
            }
        }
        lines
    }
}

/// Wraps prose, and keeps each short piece of `code` on one line.
pub fn fill(text: &str) -> String {
    // No line breaks at a figure space, which is as wide as a plain one.
    const GLUE: &str = "\u{2007}";
    let glue = |(position, piece): (usize, &str)| {
        let is_code = position % 2 == 1 && piece.len() < 60;
        if is_code { piece.replace(' ', GLUE) } else { piece.to_owned() }
    };
    let glued = Vec::from_iter(text.split('`').enumerate().map(glue));
    let options = textwrap::Options::new(78)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&glued.join("`"), options).replace(GLUE, " ")
}

/// Breaks a line only between calls or arguments, and never inside quotes.
fn wrap_code(code: &str) -> Vec<String> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    let (mut is_quoted, mut previous) = (false, ' ');
    for (at, character) in code.char_indices() {
        is_quoted ^= character == '"' && previous != '\\';
        let is_gap = matches!(
            (previous, character),
            (')' | '?', '.') | (',' | ';' | '{', ' ')
        );
        if is_gap && !is_quoted {
            pieces.push(&code[std::mem::replace(&mut start, at)..at]);
        }
        previous = character;
    }
    pieces.push(&code[start..]);
    let mut lines = vec![format!("    {}", pieces[0])];
    for piece in &pieces[1..] {
        match lines.last_mut() {
            Some(line) if line.len() + piece.len() <= CODE_WIDTH => {
                *line += piece
            }
            _ => lines.push(format!("        {}", piece.trim_start())),
        }
    }
    lines
}
