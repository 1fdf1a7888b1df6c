//! Whether two forms of a query gave the same answer.

use polars::prelude::*;

/// Whether the frames have the same columns and rows, in any row order.
/// Floats may differ in their last digits, as they may in an exercise's check.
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
    if !left.dtype().is_float() || left.dtype() != right.dtype() {
        return Ok(left.equal_missing(right)?.all());
    }
    let single = left.dtype() == &DataType::Float32;
    let left = left.cast(&DataType::Float64)?;
    let right = right.cast(&DataType::Float64)?;
    Ok(left.f64()?.iter().zip(right.f64()?.iter()).all(|pair| match pair {
        (Some(a), Some(b)) => compare::same_float(b, a, single),
        (a, b) => a == b,
    }))
}
