//! CSV: the structure is checked here, and Polars' scan reads the cells.

mod records;

use anyhow::{Result, bail, ensure};
use polars::prelude::*;

use self::records::Records;
use super::raw::{Origin, Raw};
use super::{Source, header};
use crate::table::Table;

pub(super) fn read<'a>(table: &Table, source: &'a Source) -> Result<Raw<'a>> {
    let mut records = Records::new(source)?;
    let names = records.header()?;
    let matches = header::select(table, source, &names)?;
    let header_lines = records.lines_read();
    let mut is_row = check_rows(source, records, names.len())?;
    // Polars counts the fields of the first line, so it must not be blank.
    let leading_blanks = is_row.iter().take_while(|row| !**row).count();
    is_row.drain(..leading_blanks);

    // Positions stand in for names, which may repeat in columns we skip.
    let position = |index: usize| PlSmallStr::from(index.to_string());
    let schema: Schema = (0..names.len())
        .map(|index| Field::new(position(index), DataType::String))
        .collect();
    let scan = if is_row.contains(&true) {
        LazyCsvReader::new_with_sources(source.for_scan()?)
            .with_glob(false)
            .with_has_header(false)
            .with_skip_lines(header_lines + leading_blanks)
            .with_schema(Some(Arc::new(schema)))
            .finish()?
    } else {
        DataFrame::full_null(&schema, is_row.len()).lazy()
    };
    let needed: Vec<_> = matches
        .iter()
        .map(|each| col(position(each.index)).alias(each.name.as_str()))
        .collect();
    let mut frame = scan
        .select(needed)
        .collect()
        .map_err(|error| source.failed(error))?;
    ensure!(
        frame.height() == is_row.len(),
        "{source}: cannot tell where the rows end. Save it again as CSV."
    );
    if is_row.contains(&false) {
        frame = frame.filter(&BooleanChunked::new("".into(), &is_row))?;
    }

    Ok(Raw {
        source,
        frame: frame.lazy(),
        columns: matches.iter().map(|m| m.column(Origin::Untyped)).collect(),
        place: Box::new(move |row| match line_of(source, row) {
            Some(line) => format!("line {line}"),
            None => format!("row {}", row + 1),
        }),
    })
}

/// Says of each record whether it is a row. Polars would fill a short row
/// with nulls, and turn a blank line into a row of them.
fn check_rows(
    source: &Source,
    mut records: Records,
    width: usize,
) -> Result<Vec<bool>> {
    let mut is_row = Vec::new();
    while let Some(record) = records.next()? {
        if record.is_row(width) && record.fields != width {
            bail!(
                "{source}, line {}: the header has {width} fields, but this \
                 row has {}. Give every row one field per column, and put \
                 double quotes around text that holds a comma.",
                record.line,
                record.fields
            );
        }
        is_row.push(record.is_row(width));
    }
    Ok(is_row)
}

fn line_of(source: &Source, row: usize) -> Option<usize> {
    let mut records = Records::new(source).ok()?;
    let width = records.header().ok()?.len();
    std::iter::from_fn(|| records.next().ok()?)
        .filter(|record| record.is_row(width))
        .map(|record| record.line)
        .nth(row)
}

#[cfg(test)]
mod tests {
    use crate::files::testing::*;

    fn pairs(text: &str) -> anyhow::Result<DataFrame> {
        load(&table(&[("a", Text), ("n", Number)]), "t.csv", text)
    }

    #[test]
    fn text_stays_as_typed() {
        let text = "\u{feff}a,n\r\n,1\r\n\"\",2\r\nNULL,3\r\n\
                    \"x,\"\"\ny\",\"4\"\r\n NA,";
        let a = [None, Some(""), Some("NULL"), Some("x,\"\ny"), Some(" NA")];
        let n = [Some(1i64), Some(2), Some(3), Some(4), None];
        assert_same(pairs(text), df!("a" => a, "n" => n));
    }

    #[test]
    fn blank_lines_are_rows_only_in_a_single_column() {
        for text in
            ["\na,n\n\nx,1\n\ny,2\n\n", "a,n\r\n\r\nx,1\r\ny,2\r\n\r\n"]
        {
            assert_same(
                pairs(text),
                df!("a" => ["x", "y"], "n" => [1i64, 2]),
            );
        }
        let single = load(&table(&[("a", Text)]), "t.csv", "a\n\nx\n\n");
        assert_same(single, df!("a" => [None, Some("x"), None]));
    }

    #[test]
    fn a_header_alone_is_an_empty_table() {
        for text in ["a,n", "a,n\n", "a,n\n\n"] {
            assert_same(pairs(text), df!("a" => [""; 0], "n" => [0i64; 0]));
        }
    }

    #[test]
    fn errors_name_the_line() {
        for (rest, problem) in [
            ("x\n", "row has 1"),
            ("x,1,2\n", "row has 3"),
            ("\"x,1\ny,2\n", "never closed"),
            ("\"x\"y,1\n", "double quote"),
            ("x,1\ry,2\n", "carriage return"),
            ("x,ten\n", "column \"n\": \"ten\""),
        ] {
            let frame = pairs(&format!("a,n\n\"two\nlines\",1\n\n{rest}"));
            assert_refused(frame, &["t.csv, line 5", problem]);
        }
    }
}
