//! Gathers the values of one JSON key as text.

use anyhow::{Result, ensure};
use polars::prelude::*;

use crate::files::raw::Origin;

pub(super) struct Cells {
    key: PlSmallStr,
    builder: StringChunkedBuilder,
    len: usize,
    pub origin: Origin,
}

impl Cells {
    pub fn new(key: &str) -> Self {
        let builder = StringChunkedBuilder::new(key.into(), 0);
        Self { key: key.into(), builder, len: 0, origin: Origin::Literals }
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
    let (mut in_string, mut escaped) = (false, false);
    let mut text = json.to_owned();
    text.retain(|letter| {
        in_string ^= letter == '"' && !escaped;
        escaped = letter == '\\' && !escaped;
        in_string || !letter.is_ascii_whitespace()
    });
    text
}
