//! A page as a list of headings, paragraphs and blocks of code.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Tag};

use crate::edits::events;

pub enum Block<'a> {
    /// Its level, and its line with the `#` signs.
    Heading(HeadingLevel, &'a str),
    Paragraph(&'a str),
    /// Its language.
    Code(String),
    Other,
}

pub type Blocks<'a> = [(Block<'a>, Range<usize>)];

impl Block<'_> {
    pub fn is_code(&self, language: &str) -> bool {
        matches!(self, Self::Code(its) if its == language)
    }

    /// Whether it is a paragraph that starts with `words` and ends in a colon.
    pub fn is_caption(&self, words: &str) -> bool {
        matches!(self, Self::Paragraph(text)
            if text.starts_with(words) && text.ends_with(':'))
    }
}

/// The page's blocks, without those inside a list or a quote.
pub fn blocks(markdown: &str) -> Vec<(Block<'_>, Range<usize>)> {
    let (mut blocks, mut done) = (Vec::new(), 0);
    for (event, range) in events(markdown) {
        let Event::Start(tag) = event else { continue };
        if range.start < done {
            continue;
        }
        done = range.end;
        let text = markdown[range.clone()].trim();
        let block = match tag {
            Tag::Heading { level, .. } => Block::Heading(level, text),
            Tag::Paragraph => Block::Paragraph(text),
            Tag::CodeBlock(CodeBlockKind::Fenced(language)) => {
                Block::Code(language.into_string())
            }
            _ => Block::Other,
        };
        blocks.push((block, range));
    }
    blocks
}
