//! Unparsed lines, as Spark's `read.text` gives them.

use anyhow::{Result, ensure};
use polars::prelude::*;

use super::encoding::Text;
use super::raw::{BadValue, Raw, shortened};
use super::source::Source;

const COLUMN: &str = "value";

/// One row per line of a text file, blank lines too.
pub(super) fn read(source: &Source, text: &Text) -> Result<LazyFrame> {
    let mut rows = StringChunkedBuilder::new(COLUMN.into(), 0);
    for (number, line) in (1..).zip(text.content.lines()) {
        // The steps split at a comma, and would take all of it for a name.
        ensure!(
            line.contains(',') || !line.trim().contains([';', '\t', '|']),
            "{source}, line {number}: {:?} has no comma. Write lines like \
             `Ana, 29`, or add a header and name the file .csv.",
            shortened(line)
        );
        // Spark also ends a line at a carriage return that stands alone.
        for line in line.strip_suffix('\r').unwrap_or(line).split('\r') {
            rows.append_value(line);
        }
    }
    Ok(rows.finish().into_series().into_frame().lazy())
}

/// Spells each row of a table as a line of comma-separated values.
pub(super) fn join(frame: LazyFrame, raw: &Raw) -> Result<LazyFrame> {
    let as_text = col("*").cast(DataType::String).fill_null(lit(""));
    let frame = frame.select([as_text]).collect()?;
    for column in frame.columns() {
        for (row, text) in column.str()?.iter().enumerate() {
            if let Some(text) = text.filter(|text| text.contains(',')) {
                let problem = "holds a comma, where this step splits each \
                               line. Remove the comma.";
                let bad = BadValue::new(row, text, problem);
                return Err(raw.refuse(column.name(), bad));
            }
        }
    }
    let line = concat_str([col("*")], ", ", false);
    Ok(frame.lazy().select([line.alias(COLUMN)]))
}

#[cfg(test)]
mod tests {
    use crate::table::{Shape, Table};
    use crate::testing::*;

    fn people(name: &str, text: &str) -> anyhow::Result<DataFrame> {
        let table = table(&[("name", Text), ("age", Number)]);
        load(&Table { shape: Shape::Lines, ..table }, name, text)
    }

    #[test]
    fn every_line_is_a_row() {
        let frame = people("t.txt", "\u{feff}a, 1\r\n\r\n\"b\rc\n");
        assert_same(frame, df!("value" => ["a, 1", "", "\"b", "c"]));
    }

    #[test]
    fn another_separator_is_not_part_of_a_name() {
        for text in ["a, 1\nb;2\n", "a, 1\nb\t2\n", "a, 1\nb|2\n"] {
            assert_refused(people("t.txt", text), &["line 2", "no comma"]);
        }
    }

    #[test]
    fn a_table_is_spelled_as_lines() {
        let frame = people("t.csv", "age,name\n3,Ana\n,Bo\n");
        assert_same(frame, df!("value" => ["Ana, 3", "Bo, "]));
        let comma = people("t.csv", "age,name\n3,\"Ruiz, Ana\"\n");
        assert_refused(comma, &["line 2", "\"Ruiz, Ana\" holds a comma"]);
    }
}
