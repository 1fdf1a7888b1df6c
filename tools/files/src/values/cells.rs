//! A column of text on its way to becoming numbers or dates.

use std::cell::RefCell;

use polars::prelude::*;

use super::numeral::CURRENCIES;
use crate::options::FileOptions;
use crate::raw::{BadValue, Origin};

/// What spreadsheets, databases, R and pandas write for a missing value.
const NULL_MARKERS: [&str; 16] = [
    "na", "n/a", "n.a.", "#n/a", "<na>", "n/d", "#n/d", "null", "(null)",
    "none", "nan", "nat", "\\n", "-", "–", "—",
];

pub(super) struct Cells<'a> {
    pub text: &'a StringChunked,
    pub origin: Origin,
    pub options: &'a FileOptions,
    /// What the user should hear about this column, once it is typed.
    pub remarks: RefCell<Vec<String>>,
}

impl<'a> Cells<'a> {
    pub fn remark(&self, text: String) {
        self.remarks.borrow_mut().push(text);
    }

    /// Each trimmed cell that holds a value, with its row.
    pub fn values(&self) -> impl Iterator<Item = (usize, &'a str)> {
        let cells = self.text.iter().enumerate();
        let trimmed =
            cells.filter_map(|(row, cell)| Some((row, cell?.trim())));
        trimmed.filter(|(_, cell)| !cell.is_empty() && !is_null_marker(cell))
    }

    /// Which of `formats` the column is written in. If none fits, the one
    /// that fits longest, so that parsing with it reports the odd cell out.
    /// If two fit and disagree on a cell, `doubt` words that from their readings.
    pub fn format<F: Copy, T: PartialEq>(
        &self,
        formats: &[F],
        is_same_in_all: impl Fn(&str) -> bool,
        read: impl Fn(&str, F) -> Option<T>,
        doubt: impl Fn(&str, T, T) -> String,
    ) -> Result<F, BadValue> {
        let telling =
            || self.values().filter(|(_, cell)| !is_same_in_all(cell));
        let mut possible = formats.to_vec();
        for (_, cell) in telling() {
            let first = possible[0];
            possible.retain(|format| read(cell, *format).is_some());
            if possible.len() < 2 {
                return Ok(possible.pop().unwrap_or(first));
            }
        }
        for (row, cell) in telling() {
            let mut readings = possible.iter().filter_map(|f| read(cell, *f));
            if let Some(first) = readings.next()
                && let Some(other) = readings.find(|other| *other != first)
            {
                return Err(BadValue::new(
                    row,
                    cell,
                    &doubt(cell, first, other),
                ));
            }
        }
        Ok(possible[0])
    }

    /// Parses every cell. Blanks and null markers become null.
    pub fn parse<T: PolarsNumericType>(
        &self,
        mut parse: impl FnMut(&str) -> Result<T::Native, &'static str>,
    ) -> Result<ChunkedArray<T>, BadValue> {
        let (mut markers, mut example) = (0, "");
        let cells = self.text.iter().map(|cell| cell.map(str::trim));
        let values = cells.enumerate().map(|(row, cell)| match cell {
            None | Some("") => Ok(None),
            Some(cell) if is_null_marker(cell) => {
                (markers, example) = (markers + 1, cell);
                Ok(None)
            }
            Some(cell) => parse(cell)
                .map(Some)
                .map_err(|why| BadValue::new(row, cell, why)),
        });
        let values = values.collect::<Result<_, _>>()?;
        if markers > 0 {
            self.remark(format!("cells such as {example:?} are read as null ({markers} in all)"));
        }
        Ok(values)
    }
}

pub(super) fn is_null_marker(cell: &str) -> bool {
    !cell.ends_with(|c: char| c.is_ascii_digit()) && {
        // An accountant's format puts the currency beside the dash.
        let cell = cell.trim_matches(CURRENCIES).trim();
        NULL_MARKERS.iter().any(|marker| marker.eq_ignore_ascii_case(cell))
    }
}
