//! Gathers the values of one JSON key as text.

use anyhow::{Result, ensure};
use polars::prelude::*;

use crate::raw::Origin;
use crate::values::unmistakable;

pub(super) struct Cells {
    key: PlSmallStr,
    builder: StringChunkedBuilder,
    len: usize,
    is_number: bool,
    pub origin: Origin,
}

impl Cells {
    pub fn new(key: &str, is_number: bool) -> Self {
        let builder = StringChunkedBuilder::new(key.into(), 0);
        let origin = Origin::Literals;
        Self { key: key.into(), builder, len: 0, is_number, origin }
    }

    /// Puts a valid JSON value in `row`.
    pub fn set(&mut self, row: usize, json: &[u8]) -> Result<()> {
        ensure!(
            self.len <= row,
            "the key {:?} appears twice",
            self.key.as_str()
        );
        self.pad(row);
        self.len += 1;
        let text = str::from_utf8(json)?;
        match json {
            b"null" => self.builder.append_null(),
            [b'"', ..] if text.contains('\\') => {
                self.append_string(&serde_json::from_str::<String>(text)?);
            }
            [b'"', .., b'"'] => self.append_string(&text[1..text.len() - 1]),
            [b'[' | b'{', ..] => self.append_string(&compact(text)),
            // Strings in the same column may have a decimal comma.
            _ if self.is_number => {
                self.builder.append_value(unmistakable(text))
            }
            _ => self.builder.append_value(text),
        }
        Ok(())
    }

    pub fn finish(mut self, height: usize) -> Column {
        self.pad(height);
        self.builder.finish().into_column()
    }

    fn append_string(&mut self, text: &str) {
        self.origin = Origin::Strings;
        self.builder.append_value(text);
    }

    /// A row that lacks the key holds a null.
    fn pad(&mut self, len: usize) {
        (self.len..len).for_each(|_| self.builder.append_null());
        self.len = len;
    }
}

/// Drops the layout of a nested value and keeps its numbers as spelled.
fn compact(json: &str) -> String {
    let mut is_in_string = string_tracker();
    let mut text = json.to_owned();
    text.retain(|c| is_in_string(c) || !c.is_ascii_whitespace());
    text
}

/// How deeply a valid JSON value nests arrays and objects.
pub(super) fn depth(json: &[u8]) -> usize {
    if !matches!(json.first(), Some(b'[' | b'{')) {
        return 0;
    }
    let mut is_in_string = string_tracker();
    let (mut depth, mut deepest) = (0_usize, 0);
    for byte in json.iter().filter(|byte| !is_in_string(char::from(**byte))) {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// Told each character in turn, says whether it is inside a string.
fn string_tracker() -> impl FnMut(char) -> bool {
    let (mut in_string, mut escaped) = (false, false);
    move |character| {
        in_string ^= character == '"' && !escaped;
        escaped = character == '\\' && !escaped;
        in_string
    }
}
