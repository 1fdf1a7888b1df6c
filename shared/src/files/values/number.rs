//! Amounts: `Int64` when every value is an integer, otherwise `Float64`.

use polars::prelude::*;

use super::parse_cells;
use crate::files::raw::BadValue;

const NOT_A_NUMBER: &str = "is not a number. Write it like 1234.5, or leave \
                            it empty (null in JSON).";
const TOO_BIG: &str = "does not fit in 64 bits. Use a larger unit.";
const ROUNDED: &str = "would be rounded, because other values in the column \
                       have decimals. Make them all integers, or add .0 to \
                       accept the rounding.";

pub(super) fn parse(text: &StringChunked) -> Result<Series, BadValue> {
    match parse_cells::<Int64Type>(text, integer) {
        Ok(integers) => Ok(integers.into_series()),
        Err(_) => Ok(parse_cells::<Float64Type>(text, float)?.into_series()),
    }
}

/// The spellings that Spark and Polars write.
pub(super) fn is_non_finite(cell: &str) -> bool {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    cell == "NaN" || matches!(unsigned, "inf" | "Inf" | "Infinity")
}

fn integer(cell: &str) -> Result<i64, &'static str> {
    cell.parse().map_err(|_| TOO_BIG)
}

fn float(cell: &str) -> Result<f64, &'static str> {
    let value: f64 = cell.parse().map_err(|_| NOT_A_NUMBER)?;
    let unsigned = cell.trim_start_matches(['-', '+']);
    if unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
        if i128::from(integer(cell)?) != value as i128 {
            return Err(ROUNDED);
        }
    } else if !value.is_finite() && !is_non_finite(cell) {
        let is_word = unsigned.starts_with(char::is_alphabetic);
        return Err(if is_word { NOT_A_NUMBER } else { TOO_BIG });
    }
    Ok(value)
}
