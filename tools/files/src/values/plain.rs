//! Whether a column is so plain that Polars' CSV scan reads it as we would.

use polars::prelude::DataType;

use super::numeral::{could_be_thousands, is_plain};
use super::{date_parts, infer, key};
use crate::formulas::unguarded;
use crate::table::Kind;

/// A float holds every integer of this many digits.
const EXACT_DIGITS: usize = 15;

/// What the cells of one column have been so far.
#[derive(Default)]
pub(crate) struct Plainness {
    kind: Option<Kind>,
    text: bool,
    dates: bool,
    integers: bool,
    long_integers: bool,
    decimals: bool,
    /// A decimal that cannot be thousands, which settles the mark.
    sure_decimals: bool,
    /// Neither plain nor surely text.
    others: bool,
    /// Above 0, text gets a note, which only the slower reader gives.
    leaning: i64,
}

impl Plainness {
    pub fn new(kind: Option<Kind>) -> Self {
        Self { kind, text: kind == Some(Kind::Text), ..Self::default() }
    }

    /// Takes in a cell that is not null. `false` once the column is not plain.
    pub fn admits(&mut self, cell: &str) -> bool {
        if self.kind.is_none() {
            self.leaning += infer::leaning(cell);
        }
        if cell.is_empty() || unguarded(cell).len() < cell.len() {
            return false;
        } else if self.text {
            return true;
        }
        if date_parts::iso(cell).is_some() {
            self.dates = true;
        } else if !is_plain(cell)
            || !key::starts_plainly(cell)
            || cell.len() > 40
        {
            self.text = self.kind.is_none() && infer::is_only_text(cell);
            self.others = true;
        } else if cell.contains('.') {
            self.decimals = true;
            self.sure_decimals =
                self.sure_decimals || !could_be_thousands(cell);
        } else if cell.len() <= EXACT_DIGITS {
            self.integers = true;
        } else {
            self.long_integers = true;
            self.others |= cell.parse::<i64>().is_err();
        }
        self.kind.is_none() || !self.others
    }

    /// What two parts of one column have been.
    pub fn with(&self, other: &Self) -> Self {
        Self {
            kind: self.kind,
            text: self.text || other.text,
            dates: self.dates || other.dates,
            integers: self.integers || other.integers,
            long_integers: self.long_integers || other.long_integers,
            decimals: self.decimals || other.decimals,
            sure_decimals: self.sure_decimals || other.sure_decimals,
            others: self.others || other.others,
            leaning: self.leaning + other.leaning,
        }
    }

    /// The type to scan the column as, if it is plain.
    pub fn dtype(&self) -> Option<DataType> {
        let whole = self.integers || self.long_integers;
        let numbers = whole || self.decimals;
        Some(match self.kind {
            _ if self.text && self.leaning > 0 => return None,
            _ if self.text => DataType::String,
            _ if self.others || self.dates && numbers => return None,
            None if !self.dates && !numbers => DataType::String,
            None | Some(Kind::Date) if !numbers => DataType::Date,
            _ if self.dates => return None,
            None | Some(Kind::Number | Kind::Key) if !self.decimals => {
                DataType::Int64
            }
            None | Some(Kind::Number)
                if self.sure_decimals && !self.long_integers =>
            {
                DataType::Float64
            }
            _ => return None,
        })
    }
}
