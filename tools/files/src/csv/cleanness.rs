//! Whether a file is clean enough for Polars' scan, checked on every core.

use memchr::{memchr, memchr_iter};
use polars::prelude::DataType;
use polars_core::runtime::RAYON;
use rayon::prelude::*;

use super::rows::Rows;
use crate::header::Match;
use crate::values::Plainness;

/// Small in tests, so that every table there is checked in several parts.
const BYTES_IN_A_PART: usize = if cfg!(test) { 8 } else { 1 << 20 };

/// The type of each match, if the text below the header is clean.
pub(super) fn plain_types(
    rows: &Rows,
    matches: &[Match],
) -> Option<Vec<DataType>> {
    if !rows.is_tidy() || rows.rest().trim_start().is_empty() {
        return None;
    }
    let parts = parts(rows.rest());
    let check = |(number, text): (usize, &&str)| {
        let (is_first, is_last) = (number == 0, number + 1 == parts.len());
        // The first and last rows have rules of their own.
        if !is_first
            && !is_last
            && let Some(columns) = by_lines(rows, text, matches)
        {
            return Some(columns);
        }
        by_rows(rows.over(text, is_first), is_last, matches)
    };
    let both = |one: Vec<Plainness>, other: Vec<Plainness>| {
        Some(one.iter().zip(&other).map(|(a, b)| a.with(b)).collect())
    };
    let columns = RAYON.install(|| {
        parts.par_iter().enumerate().map(check).try_reduce_with(both)
    });
    columns??.iter().map(Plainness::dtype).collect()
}

fn by_rows(
    mut rows: Rows,
    is_last: bool,
    matches: &[Match],
) -> Option<Vec<Plainness>> {
    let (mut columns, mut is_plain) = (unread(matches), true);
    // An error is dropped: the slower reader meets it again, with its line.
    rows.each(|row| {
        is_plain &= admits(&mut columns, matches, |at| row.cell(at));
        is_plain
    })
    .ok()?;
    let ends_in_totals = is_last && rows.total_line.is_some();
    (is_plain && rows.is_tidy() && !ends_in_totals).then_some(columns)
}

/// The fast path, which copies no cell. It takes only text with no quotes and
/// a full row on each line. Anything else gives `None`, and is left to
/// [`by_rows`], so the rules for odd rows are in [`Rows::each`] alone.
fn by_lines(
    rows: &Rows,
    text: &str,
    matches: &[Match],
) -> Option<Vec<Plainness>> {
    let (separator, width) = (rows.separator(), rows.names.len());
    let count = |byte| memchr_iter(byte, text.as_bytes()).count();
    let line_break = if text.starts_with('\r') { "\r\n" } else { "\n" };
    let returns = count(b'\n') * (line_break.len() - 1);
    if count(b'"') > 0 || count(b'\r') != returns {
        return None;
    }
    let (mut columns, mut cells) = (unread(matches), Vec::new());
    let body = text.strip_prefix(line_break)?;
    let line_ends = memchr_iter(b'\n', body.as_bytes()).map(|at| at + 1);
    let mut start = 0;
    for end in line_ends.chain([body.len()]) {
        let line = &body[std::mem::replace(&mut start, end)..end];
        let line = match end < body.len() {
            true => line.strip_suffix(line_break)?,
            false => line,
        };
        cells.clear();
        let mut from = 0;
        for (at, byte) in line.bytes().enumerate() {
            if byte == separator {
                cells.push(line.get(from..at)?);
                from = at + 1;
            }
        }
        cells.push(line.get(from..)?);
        let cell =
            |at: usize| Some(cells[at]).filter(|cell| !cell.is_empty());
        let is_row = cells.len() == width
            && cells.iter().any(|cell| !cell.trim_start().is_empty());
        (is_row && admits(&mut columns, matches, cell)).then_some(())?;
    }
    Some(columns)
}

fn unread(matches: &[Match]) -> Vec<Plainness> {
    matches.iter().map(|m| Plainness::new(m.kind)).collect()
}

fn admits<'a>(
    columns: &mut [Plainness],
    matches: &[Match],
    cell: impl Fn(usize) -> Option<&'a str>,
) -> bool {
    columns.iter_mut().zip(matches).all(|(column, each)| {
        cell(each.index).is_none_or(|cell| column.admits(cell))
    })
}

/// Cuts `text` between rows. Each part starts with the line breaks before its
/// first row, so that it sees any blank line whole.
fn parts(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(end) = end_of_part(text) {
        parts.push(&text[..end]);
        text = &text[end..];
    }
    parts.push(text);
    parts
}

/// In a clean file, a line break after an odd count of quotes is in a field.
fn end_of_part(text: &str) -> Option<usize> {
    let rows = text.trim_end_matches(['\r', '\n']).as_bytes();
    let (mut at, mut quotes, mut from) = (0, 0, BYTES_IN_A_PART);
    loop {
        let line_break = from + memchr(b'\n', rows.get(from..)?)?;
        quotes += memchr_iter(b'"', &rows[at..line_break]).count();
        (at, from) = (line_break, line_break + 1);
        if quotes % 2 == 0 {
            let end = text[..at].trim_end_matches(['\r', '\n']).len();
            return Some(end).filter(|end| *end > 0);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::strategy::ValueTree;
    use proptest::test_runner::TestRunner;

    use crate::testing::{any_table, load, scan};

    fn line() -> impl Strategy<Value = String> {
        let text =
            select(&["x", "", "\"a\n\nb\"", "\"\"\"\n\"", "Total"][..]);
        let number = select(&["1", "-20", "", "2.5", "1.250", "\"7\""][..]);
        let odd = [
            "", "\r", " , ", "x", "x,1,2", "5\",1", "\"x,1", "x,007",
            "x\ry,1", "x,1\r",
        ];
        prop_oneof![
            12 => (text, number).prop_map(|(t, n)| format!("{t},{n}")),
            1 => select(odd.to_vec()).prop_map(String::from),
        ]
    }

    /// A byte order mark sends a file to the slower reader, which takes it whole.
    #[test]
    fn a_file_checked_in_parts_reads_as_it_would_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("t.csv");
        let texts = (vec(line(), 1..12), select(&["\n", "\r\n"][..]))
            .prop_map(|(lines, end)| {
                format!("t,n{end}{}{end}", lines.join(end))
            });
        let (mut runner, mut scanned) = (TestRunner::deterministic(), 0);
        for _ in 0..400 {
            let text = texts.new_tree(&mut runner).unwrap().current();
            std::fs::write(&path, &text).unwrap();
            let whole =
                load(&any_table(), "t.csv", format!("\u{feff}{text}"));
            let Ok(frame) = scan(&any_table(), &path) else {
                assert!(whole.is_err(), "{text:?}");
                continue;
            };
            scanned +=
                i32::from(frame.explain(true).unwrap().contains("Csv"));
            let (rows, whole) = (frame.collect().unwrap(), whole.unwrap());
            assert_eq!(rows.schema(), whole.schema(), "{text:?}");
            assert!(rows.equals_missing(&whole), "{text:?}");
        }
        assert!((100..300).contains(&scanned), "{scanned} were scanned");
    }
}
