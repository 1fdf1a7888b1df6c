//! JSON, as an array of objects or one object after another, streamed.

mod cells;
mod tape;

use std::collections::HashMap;
use std::fmt;

use anyhow::{Result, anyhow};
use polars::prelude::*;
use serde::de::{self, DeserializeSeed, IgnoredAny, Visitor};

use self::cells::Cells;
use self::tape::Tape;
use super::Source;
use super::header::{MAX_COLUMNS, Wanted};
use super::raw::Raw;

const MAX_DEPTH: usize = 200;

pub(super) fn read(
    wanted: &Wanted,
    source: &Source,
    text: &str,
) -> Result<Raw> {
    let tape = Tape::default();
    let mut rows = Rows {
        wanted,
        taken: 0,
        values: 0,
        tape: &tape,
        names: Vec::new(),
        cells: HashMap::new(),
        lines: Vec::new(),
    };
    let reader = tape.record(text.as_bytes());
    let mut parser = serde_json::Deserializer::from_reader(reader);
    // `end` only looks ahead: it fails while there is more to read.
    while parser.end().is_err() {
        let top = Level { rows: &mut rows, in_array: false };
        top.deserialize(&mut parser).map_err(|error| {
            if error.to_string().contains("limit") {
                return anyhow!("{source}: {error}.");
            }
            anyhow!(
                "{source}: broken JSON: {error}. Correct it: the file must \
                 hold an array of objects, or one object per line."
            )
        })?;
    }

    let Rows { mut names, mut cells, lines, .. } = rows;
    if lines.is_empty() && wanted.folder_keys.is_none() {
        names = wanted.expected_names();
        if text.trim().is_empty() {
            tracing::warn!("{source} is empty");
        }
    }
    let source = source.to_string();
    let (mut columns, mut values) = (Vec::new(), Vec::new());
    for each in wanted.select(&source, &names)? {
        let cells = cells.remove(&names[each.index]).flatten();
        let cells = cells.unwrap_or_else(|| Cells::new(&each.name, false));
        columns.push(each.column(cells.origin));
        values.push(cells.finish(lines.len()).with_name(each.name.into()));
    }
    let frame = DataFrame::new(lines.len(), values)?.lazy();
    let name = source.clone();
    // A whole array may sit on one line, so the line alone is not enough.
    let place =
        move |row| format!("{name}, line {} (row {})", lines[row], row + 1);
    Ok(Raw { source, frame, columns, found: names, place: Box::new(place) })
}

struct Rows<'a> {
    wanted: &'a Wanted<'a>,
    /// How many keys are taken, and how many values they have had.
    taken: usize,
    values: usize,
    tape: &'a Tape,
    /// Every key, in the order first seen.
    names: Vec<String>,
    /// `None` for a key that the table does not take.
    cells: HashMap<String, Option<Cells>>,
    /// The line on which each row starts.
    lines: Vec<usize>,
}

/// A place in the file where a row may stand.
struct Level<'a, 'b> {
    rows: &'a mut Rows<'b>,
    in_array: bool,
}

impl<'de> DeserializeSeed<'de> for Level<'_, '_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(
        self,
        parser: D,
    ) -> Result<(), D::Error> {
        if self.in_array {
            parser.deserialize_map(self)
        } else {
            parser.deserialize_any(self)
        }
    }
}

impl<'de> Visitor<'de> for Level<'_, '_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(
        self,
        mut array: A,
    ) -> Result<(), A::Error> {
        let rows = self.rows;
        while array
            .next_element_seed(Level { rows, in_array: true })?
            .is_some()
        {}
        Ok(())
    }

    fn visit_map<A: de::MapAccess<'de>>(
        self,
        mut object: A,
    ) -> Result<(), A::Error> {
        let Rows { wanted, taken, values, tape, names, cells, lines } =
            self.rows;
        let row = lines.len();
        lines.push(tape.line());
        while let Some(key) = object.next_key::<String>()? {
            tape.clear();
            object.next_value::<IgnoredAny>()?;
            let column = cells.entry(key).or_insert_with_key(|key| {
                names.push(key.clone());
                *taken += usize::from(wanted.takes(key));
                wanted
                    .takes(key)
                    .then(|| Cells::new(key, wanted.is_number(key)))
            });
            let value = tape.value();
            if let Some(excess) = past_a_limit(&value, names.len()) {
                return Err(de::Error::custom(excess));
            }
            // Rows that each bring new keys would make a table of mostly
            // nulls, whose size is the square of the file's.
            if *taken * lines.len() > 10_000_000 + 100 * *values {
                return Err(de::Error::custom(
                    "the rows share too few keys: the limit is 99 nulls for \
                     each value. Give the rows the same keys",
                ));
            }
            if let Some(column) = column {
                *values += 1;
                column.set(row, &value).map_err(de::Error::custom)?;
            }
        }
        Ok(())
    }
}

fn past_a_limit(value: &[u8], keys: usize) -> Option<String> {
    if keys > MAX_COLUMNS {
        Some(format!(
            "there are more than {MAX_COLUMNS} columns, which is the limit. \
             Export fewer keys"
        ))
    } else if cells::depth(value) > MAX_DEPTH {
        Some(format!(
            "a value is nested more than {MAX_DEPTH} deep, which is the \
             limit. Flatten or remove it"
        ))
    } else {
        None
    }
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
