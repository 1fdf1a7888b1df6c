//! JSON, as an array of objects or one object after another. Each value is
//! kept as it is spelled: parsed, a 20-digit key would turn into a float.

use std::borrow::Cow;
use std::fmt;

use anyhow::{Result, anyhow, ensure};
use polars::prelude::*;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::encoding::line_breaks;
use super::header::{Wanted, check_width};
use super::notes::note;
use super::raw::{Origin, Raw};
use super::values::unmistakable;

const MAX_DEPTH: usize = 200;
/// Python writes these bare, which is not JSON. Each gets a number that is.
const NOT_FINITE: [(&str, &str); 2] =
    [("NaN", "0e-9099"), ("Infinity", "9e+9099")];

pub(super) fn read(wanted: &Wanted, source: &str, text: &str) -> Result<Raw> {
    let text = standard(source, text)?;
    let broken = |fault: String| {
        anyhow!(
            "{source}: broken JSON: {fault}. Correct it: the file must hold \
             an array of objects, or one object per line."
        )
    };
    let mut keys: PlIndexMap<String, Option<Cells>> = PlIndexMap::default();
    let (mut lines, mut line, mut counted) = (Vec::new(), 1, 0);
    let (mut taken, mut values) = (0, 0);
    for top in serde_json::Deserializer::from_str(&text).into_iter() {
        let top: &RawValue =
            top.map_err(|error| broken(error.to_string()))?;
        let rows = match top.get() {
            array if array.starts_with('[') => serde_json::from_str(array)?,
            _ => vec![top],
        };
        for row in rows {
            let start = row.get().as_ptr().addr() - text.as_ptr().addr();
            line += line_breaks(&text.as_bytes()[counted..start]);
            counted = start;
            let at_line =
                |fault: &str| broken(format!("{fault} at line {line}"));
            let entries = row.deserialize_map(Entries);
            let entries = entries.map_err(|_| at_line("expected an object"));
            for (key, value) in entries? {
                let cells = keys.entry(key).or_insert_with_key(|key| {
                    wanted.takes(key).then(|| {
                        taken += 1;
                        Cells::new(key, wanted.is_number(key))
                    })
                });
                if let Some(cells) = cells {
                    values += 1;
                    (cells.set(lines.len(), value.get()))
                        .map_err(|error| at_line(&error.to_string()))?;
                }
                check_width(source, keys.len())?;
                // Rows that each bring new keys would make a table of mostly
                // nulls, whose size is the square of the file's.
                ensure!(
                    taken * lines.len() <= 10_000_000 + 100 * values,
                    "{source}, line {line}: the rows share too few keys: the \
                     limit is 99 nulls for each value. Give them the same keys."
                );
            }
            lines.push(line);
        }
    }

    let mut names: Vec<_> = keys.keys().cloned().collect();
    if lines.is_empty() && wanted.folder_keys.is_none() {
        names = wanted.expected_names();
        if text.trim().is_empty() {
            tracing::warn!("{source} is empty");
        }
    }
    let (mut columns, mut values) = (Vec::new(), Vec::new());
    for each in wanted.select(source, &names)? {
        let cells = keys.swap_remove(&names[each.index]).flatten();
        let mut cells =
            cells.unwrap_or_else(|| Cells::new(&each.name, false));
        cells.pad(lines.len());
        columns.push(each.column(cells.origin));
        let text = cells.text.finish().with_name(each.name.into());
        values.push(text.into_column());
    }
    let frame = DataFrame::new(lines.len(), values)?.lazy();
    // A whole array may sit on one line, so the line alone is not enough.
    let place = Box::new(move |source: &str, row: usize| {
        format!("{source}, line {} (row {})", lines[row], row + 1)
    });
    Ok(Raw { source: source.to_owned(), frame, columns, found: names, place })
}

/// `text` with numbers for [`NOT_FINITE`], if it does not nest too deeply.
fn standard<'a>(source: &str, text: &'a str) -> Result<Cow<'a, str>> {
    let (mut changed, mut copied) = (String::new(), 0);
    let (mut depth, mut in_string, mut escaped) = (0_usize, false, false);
    for (at, byte) in text.bytes().enumerate() {
        in_string ^= byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        match byte {
            _ if in_string => {}
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'N' | b'I' => {
                for (word, number) in NOT_FINITE {
                    if text[at..].starts_with(word) && at >= copied {
                        changed.extend([&text[copied..at], number]);
                        copied = at + word.len();
                    }
                }
            }
            _ => {}
        }
        // The array of rows, and the row, come on top.
        ensure!(
            depth <= MAX_DEPTH + 2,
            "{source}, line {}: a value is nested more than {MAX_DEPTH} deep, \
             which is the limit. Flatten or remove it.",
            line_breaks(&text.as_bytes()[..at]) + 1
        );
    }
    Ok(match copied {
        0 => text.into(),
        _ => (changed + &text[copied..]).into(),
    })
}

/// An object's keys and values, in order and with any repeats.
struct Entries;

impl<'a> Visitor<'a> for Entries {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(
        self,
        mut object: A,
    ) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| object.next_entry().transpose()).collect()
    }
}

/// The values of one key, as text.
struct Cells {
    key: String,
    text: StringChunkedBuilder,
    len: usize,
    is_number: bool,
    origin: Origin,
}

impl Cells {
    fn new(key: &str, is_number: bool) -> Self {
        let text = StringChunkedBuilder::new(key.into(), 0);
        let (key, origin) = (key.to_owned(), Origin::Literals);
        Self { key, text, len: 0, is_number, origin }
    }

    fn set(&mut self, row: usize, json: &str) -> Result<()> {
        ensure!(self.len <= row, "the key {:?} appears twice", self.key);
        self.pad(row);
        self.len += 1;
        let [(nan, for_nan), (infinity, for_infinity)] = NOT_FINITE;
        let value = match json.as_bytes() {
            b"null" => None,
            [b'"', ..] => {
                self.origin = Origin::Strings;
                Some(serde_json::from_str::<String>(json)?.into())
            }
            [b'[' | b'{', ..] => {
                self.origin = self.origin.max(Origin::Nested);
                if json.contains(for_nan) {
                    note(&format!(
                        "column {:?}: NaN in a list or an object is read as null",
                        self.key
                    ));
                }
                Some(compact(&json.replace(for_nan, "null")).into())
            }
            _ if json == for_nan => Some(nan.into()),
            _ if json.ends_with(for_infinity) => {
                Some(json.replace(for_infinity, infinity).into())
            }
            // Strings in the same column may have a decimal comma.
            _ if self.is_number => Some(unmistakable(json)),
            _ => Some(json.into()),
        };
        self.text.append_option(value);
        Ok(())
    }

    /// A row that lacks the key holds a null.
    fn pad(&mut self, len: usize) {
        (self.len..len).for_each(|_| self.text.append_null());
        self.len = len;
    }
}

/// Drops the layout of a nested value and keeps its numbers as spelled.
fn compact(json: &str) -> String {
    let (mut in_string, mut escaped) = (false, false);
    let mut text = json.to_owned();
    text.retain(|character| {
        in_string ^= character == '"' && !escaped;
        escaped = character == '\\' && !escaped;
        in_string || !character.is_ascii_whitespace()
    });
    text
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn arrays_and_lines_are_told_from_the_content() {
        let table = table(&[("a", Number), ("b", Text)]);
        for (name, text) in [
            ("t.jsonl", r#" [{"a": 1}, {}, {"b": "\"é", "a" : null }]"#),
            ("t.json", "\u{feff}{\"a\":1\n}\r\n\n{}\n{\"b\":\"\\\"é\"}\n"),
        ] {
            let a = [Some(1i64), None, None];
            let expected = df!("a" => a, "b" => [None, None, Some("\"é")]);
            assert_same(load(&table, name, text), expected);
        }
    }

    #[test]
    fn values_keep_their_spelling_as_text() {
        let text = r#"{"a":1.50,"b":0}{"a":true}{"a":""}
            {"a":123456789012345678901}{"a":{"x": [1.0, "\" y"]}}"#;
        let nested = r#"{"x":[1.0,"\" y"]}"#;
        let a = ["1.50", "true", "", "123456789012345678901", nested];
        let frame = load(&table(&[("a", Text)]), "t.json", text);
        assert_same(frame, df!("a" => a));
    }

    #[test]
    fn no_rows_is_an_empty_typed_table() {
        let table = table(&[("a", Text), ("k", Key)]);
        for text in ["[]", "", " \n"] {
            let expected = df!("a" => [""; 0], "k" => [0i64; 0]);
            assert_same(load(&table, "t.json", text), expected);
        }
    }

    #[test]
    fn a_json_number_is_never_ambiguous() {
        let table = table(&[("a", Number)]);
        let text = r#"{"A": 1.234} {"A": "1.234,5"} {"A": 7}"#;
        let expected = df!("a" => [1.234, 1234.5, 7.0]);
        assert_same(load(&table, "t.txt", text), expected);
    }

    #[test]
    fn errors_name_the_line() {
        for (rest, problem) in [
            ("{\"a\":", "broken JSON"),
            ("{\"a\":1,}", "broken JSON"),
            ("]", "broken JSON"),
            ("[[1]]", "expected an object"),
            ("{\"a\":1,\"a\":2}", "\"a\" appears twice"),
            ("{\"a\":\"ten\"}", "\"ten\" is not a number"),
        ] {
            let text = format!("{{\"a\":1}}\n\n{rest}");
            let frame = load(&table(&[("a", Number)]), "t.json", &text);
            assert_refused(frame, &["t.json", "line 3", problem]);
        }
    }
}
