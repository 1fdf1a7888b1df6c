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
use super::raw::Raw;
use super::{Source, header};
use crate::table::Table;

pub(super) fn read<'a>(table: &Table, source: &'a Source) -> Result<Raw<'a>> {
    let tape = Tape::default();
    let mut rows = Rows {
        table,
        tape: &tape,
        names: Vec::new(),
        cells: HashMap::new(),
        lines: Vec::new(),
    };
    let reader = tape.record(source.open()?);
    let mut parser = serde_json::Deserializer::from_reader(reader);
    // `end` only looks ahead: it fails while there is more to read.
    while parser.end().is_err() {
        let top = Level { rows: &mut rows, in_array: false };
        top.deserialize(&mut parser).map_err(|error| {
            anyhow!(
                "{source}: broken JSON: {error}. Correct it: the file must \
                 be UTF-8 and hold an array of objects, or one object per \
                 line."
            )
        })?;
    }

    let Rows { mut names, mut cells, lines, .. } = rows;
    if lines.is_empty() {
        names.extend(table.columns.iter().map(|(name, _)| name.to_string()));
    }
    let (mut columns, mut values) = (Vec::new(), Vec::new());
    for each in header::select(table, source, &names)? {
        let cells = cells.remove(&each.name).flatten();
        let cells = cells.unwrap_or_else(|| Cells::new(&each.name));
        columns.push(each.column(cells.origin));
        values.push(cells.finish(lines.len()));
    }
    let frame = DataFrame::new(lines.len(), values)?.lazy();
    // A whole array may sit on one line, so the line alone is not enough.
    let place = move |row| format!("line {} (row {})", lines[row], row + 1);
    Ok(Raw { source, frame, columns, place: Box::new(place) })
}

struct Rows<'a> {
    table: &'a Table,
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
        let Rows { table, tape, names, cells, lines } = self.rows;
        let row = lines.len();
        lines.push(tape.line());
        while let Some(key) = object.next_key::<String>()? {
            tape.clear();
            object.next_value::<IgnoredAny>()?;
            let column = cells.entry(key).or_insert_with_key(|key| {
                names.push(key.clone());
                header::wants(table, key).then(|| Cells::new(key))
            });
            if let Some(column) = column {
                column.set(row, &tape.value()).map_err(de::Error::custom)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::files::testing::*;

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
