//! One error of the compiler's, with the learner's code that it marks.

use std::ops::Range;
use std::path::Path;

use cargo_metadata::diagnostic::{Diagnostic, DiagnosticSpan};

use super::chains::{self, Chain, Place};

pub struct Fault<'a> {
    pub error: &'a Diagnostic,
    pub root: &'a Path,
    /// Such as `E0308`. A syntax error has none.
    pub number: &'a str,
    /// The message, then the labels under the marked code. Types are given
    /// without their modules.
    pub says: String,
    pub source: String,
    /// The bytes of `source` that are marked.
    pub at: Range<usize>,
    chains: Vec<Chain>,
}

impl<'a> Fault<'a> {
    pub fn new(
        error: &'a Diagnostic,
        span: &DiagnosticSpan,
        root: &'a Path,
    ) -> Option<Self> {
        let source =
            std::fs::read_to_string(root.join(&span.file_name)).ok()?;
        let at = span.byte_start as usize..span.byte_end as usize;
        // The file may have been saved again since it was compiled.
        source.get(at.clone())?;
        let marked = error.spans.iter().filter(|span| span.is_primary);
        let labels = marked.filter_map(|span| span.label.as_deref());
        let says: Vec<_> =
            [&*error.message].into_iter().chain(labels).collect();
        Some(Self {
            error,
            root,
            number: error.code.as_ref().map_or("", |code| &code.code),
            says: without_modules(&says.join("\n")),
            chains: chains::read(&source),
            source,
            at,
        })
    }

    pub fn text(&self, range: &Range<usize>) -> &str {
        self.source.get(range.clone()).unwrap_or_default()
    }

    pub fn marked(&self) -> &str {
        self.text(&self.at)
    }

    /// The source before and after the marked code, without the spaces between.
    pub fn around(&self) -> (&str, &str) {
        let (start, end) = (self.at.start, self.at.end);
        (self.source[..start].trim_end(), self.source[end..].trim_start())
    }

    pub fn says(&self, words: &str) -> bool {
        self.says.contains(words)
    }

    /// Whether any label or note has these words, not only the main ones.
    pub fn adds(&self, words: &str) -> bool {
        let labels = self.error.spans.iter().filter_map(|s| s.label.as_ref());
        let notes = self.error.children.iter().map(|child| &child.message);
        labels.chain(notes).any(|text| without_modules(text).contains(words))
    }

    /// Each `name` that the compiler quotes.
    pub fn quoted(&self) -> impl Iterator<Item = &str> {
        self.says.split('`').skip(1).step_by(2)
    }

    /// Whether it names this type, alone or as part of another.
    pub fn mentions(&self, name: &str) -> bool {
        let mut words =
            self.quoted().flat_map(|text| text.split(is_not_word));
        words.any(|word| word == name)
    }

    /// The two types in "expected `A`, found `B`", or in "found integer".
    pub fn mismatch(&self) -> Option<(&str, &str)> {
        let (_, both) = self.says.rsplit_once("expected ")?;
        let (wanted, found) = both.lines().next()?.split_once(", found ")?;
        (self.number == "E0308")
            .then(|| (wanted.trim_matches('`'), found.trim_matches('`')))
    }

    pub fn places(&self) -> impl Iterator<Item = Place<'_>> {
        chains::places(&self.chains)
    }

    /// The name that is marked, if nothing but a name or a path is.
    pub fn named(&self) -> Option<Place<'_>> {
        let is_path = !self.marked().contains(['(', '[', ' ']);
        let mut named =
            self.places().filter(|place| !place.name().is_empty());
        named.find(|place| is_path && place.link().name_at.end == self.at.end)
    }

    /// The calls that have the marked code in an argument, the nearest first.
    pub fn enclosing(&self) -> impl Iterator<Item = Place<'_>> {
        let holds_it = |place: &Place| {
            let link = place.link();
            link.name_at.end <= self.at.start && self.at.end < link.end
        };
        // A chain is listed after those inside it.
        self.places().filter(holds_it)
    }

    /// The code that the compiler offers to write.
    pub fn suggestions(&self) -> impl Iterator<Item = &str> {
        let spans = self.error.children.iter().flat_map(|child| &child.spans);
        spans.filter_map(|span| span.suggested_replacement.as_deref())
    }
}

fn is_not_word(character: char) -> bool {
    !character.is_alphanumeric() && character != '_'
}

/// `polars::prelude::Expr` becomes `Expr`.
pub fn without_modules(text: &str) -> String {
    let mut short = String::new();
    for piece in text.split_inclusive("::") {
        let path = piece.strip_suffix("::").unwrap_or_default();
        let before = path.trim_end_matches(|c| !is_not_word(c));
        let is_module = path[before.len()..].starts_with(char::is_lowercase);
        short += if is_module { before } else { piece };
    }
    short
}
