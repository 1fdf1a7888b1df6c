//! Unparsed lines, as Spark's `read.text` gives them.

use anyhow::Result;
use polars::prelude::*;

use super::encoding::Text;
use super::raw::{BadValue, Raw, exactly};

const COLUMN: &str = "value";

/// One row per line of a text file, blank lines too.
pub(super) fn read(text: &Text) -> Result<LazyFrame> {
    let mut rows = StringChunkedBuilder::new(COLUMN.into(), 0);
    for line in text.content.lines() {
        // Spark also ends a line at a carriage return that stands alone.
        for line in line.strip_suffix('\r').unwrap_or(line).split('\r') {
            rows.append_value(line);
        }
    }
    Ok(rows.finish().into_series().into_frame().lazy())
}

/// Spells each row of a table as a line of comma-separated values.
pub(super) fn join(frame: LazyFrame, raw: &Raw) -> Result<LazyFrame> {
    let parts: Vec<_> = raw
        .columns
        .iter()
        .map(|c| exactly(&c.name).cast(DataType::String).fill_null(lit("")))
        .collect();
    let frame = frame.select(parts).collect()?;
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
    use crate::files::testing::*;
    use crate::table::{Shape, Table};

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
    fn a_table_is_spelled_as_lines() {
        let frame = people("t.csv", "age,name\n3,Ana\n,Bo\n");
        assert_same(frame, df!("value" => ["Ana, 3", "Bo, "]));
        let comma = people("t.csv", "age,name\n3,\"Ruiz, Ana\"\n");
        assert_refused(comma, &["line 2", "\"Ruiz, Ana\" holds a comma"]);
    }
}
