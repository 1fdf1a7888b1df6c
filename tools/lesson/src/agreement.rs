//! Whether two forms of a query gave the same answer.

use polars::prelude::*;

/// Whether the frames have the same columns and rows, in any row order.
/// Floats may differ in their last digits, as the order of a sum decides.
pub fn same_rows(left: &DataFrame, right: &DataFrame) -> PolarsResult<bool> {
    if left.get_column_names() != right.get_column_names()
        || left.height() != right.height()
    {
        return Ok(false);
    }
    let sorted = |frame: &DataFrame| {
        frame.sort(frame.get_column_names_owned(), Default::default())
    };
    let (left, right) = (sorted(left)?, sorted(right)?);
    for (left, right) in left.columns().iter().zip(right.columns()) {
        if !same_values(left, right)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn same_values(left: &Column, right: &Column) -> PolarsResult<bool> {
    let (Ok(left), Ok(right)) = (left.f64(), right.f64()) else {
        return Ok(left.equal_missing(right)?.all());
    };
    Ok(left.iter().zip(right.iter()).all(|pair| match pair {
        (Some(a), Some(b)) => {
            a.total_cmp(&b).is_eq() || (a - b).abs() <= 1e-9 * a.abs()
        }
        (a, b) => a == b,
    }))
}
