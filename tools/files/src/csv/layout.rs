//! Finds a text table's separator and its header row.

use std::cmp::Reverse;

use anyhow::{Result, bail};

use super::records::{Dialect, Records};
use crate::header::{Wanted, check_width};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const SAMPLE_RECORDS: usize = 100;
const SAMPLE_BYTES: usize = 2 << 20;

pub(super) struct Layout {
    pub dialect: Dialect,
    /// How many records stand above the header.
    pub above: usize,
    pub has_header: bool,
}

/// How the start of the text looks under one separator.
struct Reading {
    layout: Layout,
    /// How many of the header's names the step asks for.
    known_names: usize,
    names: usize,
    /// Whether every row below fits the header.
    is_even: bool,
    is_bare_title: bool,
}

/// `separator` is the one to use, if that is settled already.
pub(super) fn find(
    wanted: &Wanted,
    source: &str,
    text: &str,
    dialect: Dialect,
    separator: Option<u8>,
) -> Result<Layout> {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let mut readings = Vec::new();
    for separator in separator.map_or(SEPARATORS.to_vec(), |one| vec![one]) {
        let dialect = Dialect { separator, ..dialect };
        let mut records = Records::new(source, sample, dialect);
        let mut rows: Vec<Vec<_>> = Vec::new();
        // Broken quotes are a matter for the real read, under the real separator.
        while rows.len() < SAMPLE_RECORDS && records.advance().unwrap_or(true)
        {
            if rows.is_empty() {
                check_width(source, records.fields.len())?;
            }
            rows.push(
                records.fields.iter().map(|f| f.trim().into()).collect(),
            );
        }
        if sample.len() < text.len() && rows.len() > 1 {
            // The sample may end in the middle of it.
            rows.pop();
        }
        readings.extend(reading(wanted, &rows, dialect));
    }
    let merit = |r: &Reading| {
        let splits_evenly = r.is_even && r.names > 1;
        let position = Reverse(r.layout.above);
        (r.known_names, splits_evenly, r.names > 1, r.is_even, position)
    };
    readings.sort_by_key(|reading| Reverse(merit(reading)));
    let mut readings = readings.into_iter();
    let Some(best) = readings.next() else {
        bail!(
            "{source}: the file is empty. Start it with a line of column names."
        );
    };
    if let Some(rival) = readings.next()
        && wanted.required() == 0
        && best.known_names == 0
        && best.names > 1
    {
        let shown = |r: &Reading| char::from(r.layout.dialect.separator);
        if best.is_even && merit(&rival) == merit(&best) {
            bail!(
                "{source}: both {:?} and {:?} split it into columns. Say \
                 which with --separator.",
                shown(&best),
                shown(&rival)
            );
        } else if best.is_bare_title && best.names == 2 && shown(&best) == ','
        {
            bail!(
                "{source}: this is either two columns under a title, or one \
                 column whose values hold commas. Add --separator ',' for \
                 the first, or --separator ';' for the second."
            );
        }
    }
    Ok(best.layout)
}

fn reading(
    wanted: &Wanted,
    rows: &[Vec<String>],
    dialect: Dialect,
) -> Option<Reading> {
    let known =
        |row: &[String]| row.iter().filter(|n| wanted.seeks(n)).count();
    let by_shape = header_by_shape(rows)?;
    // Any column will do for an open table, so a familiar name proves little.
    let candidates = 0..if wanted.required() > 0 { rows.len() } else { 0 };
    let by_name = candidates
        .filter(|&at| known(&rows[at]) > 0)
        .max_by_key(|&at| (known(&rows[at]), at == by_shape, Reverse(at)));
    let has_header = wanted.has_header != Some(false);
    let above = if has_header { by_name.unwrap_or(by_shape) } else { 0 };
    let header = &rows[above];
    let fits =
        |row: &Vec<_>| (extent(row)..=row.len()).contains(&extent(header));
    Some(Reading {
        layout: Layout { dialect, above, has_header },
        known_names: known(header),
        names: header.iter().filter(|name| !name.is_empty()).count(),
        is_even: rows[above + 1..].iter().filter(|r| extent(r) > 0).all(fits),
        is_bare_title: above == 1 && rows[0].len() == 1,
    })
}

/// The first row that is not much narrower than the usual row.
fn header_by_shape(rows: &[Vec<String>]) -> Option<usize> {
    let mut extents: Vec<_> = rows.iter().map(|row| extent(row)).collect();
    extents.retain(|extent| *extent > 0);
    extents.sort_unstable();
    let usual = *extents.get(extents.len() / 2)?;
    rows.iter().position(|row| extent(row) * 2 > usual)
}

/// The row's width without its trailing empty cells.
pub(super) fn extent(row: &[String]) -> usize {
    let last = row.iter().rposition(|cell| !cell.trim().is_empty());
    last.map_or(0, |at| at + 1)
}
