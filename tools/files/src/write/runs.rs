//! Columns that repeat each value many times in a row, as sorted results do.

use std::iter::repeat_n;

use anyhow::Result;
use polars::prelude::*;
use polars_arrow::array::{ArrayRef, DictionaryArray, PrimitiveArray};
use polars_arrow::datatypes::{ArrowDataType, IntegerType};
use polars_compute::cast::cast_default;

/// With shorter runs on average, there is little to save.
const LONG_RUN: usize = 8;

/// The dictionary that Polars would make for Parquet, if `column` comes in
/// long runs. Polars hashes every row; this hashes one row of each run.
pub(super) fn dictionary(column: &Column) -> Result<Option<ArrayRef>> {
    let rows = column.len();
    if !matches!(column.dtype(), DataType::String | DataType::Int64)
        || column.null_count() == rows
    {
        return Ok(None);
    }
    let changes = column.slice(1, rows - 1);
    let changes = changes.not_equal_missing(&column.slice(0, rows - 1))?;
    if (changes.num_trues() + 1) * LONG_RUN > rows {
        return Ok(None);
    }
    let changes = changes.rechunk();
    let changes = changes.downcast_as_array().values().true_idx_iter();
    let ends = changes.chain([rows - 1]).map(|last| last as IdxSize);
    let ends: Vec<_> = ends.collect();

    let values = column.take_slice(&ends)?;
    let values = values.rechunk_to_arrow(CompatLevel::newest());
    let inner = Box::new(values.dtype().clone());
    let dtype = ArrowDataType::Dictionary(IntegerType::UInt32, inner, false);
    let of_runs = cast_default(&*values, &dtype)?;
    let Some(of_runs) =
        of_runs.as_any().downcast_ref::<DictionaryArray<u32>>()
    else {
        return Ok(None);
    };

    let mut keys = Vec::with_capacity(rows);
    for (key, end) in of_runs.keys().values_iter().zip(ends) {
        keys.extend(repeat_n(*key, end as usize + 1 - keys.len()));
    }
    let keys = PrimitiveArray::from_vec(keys);
    let keys = keys.with_validity(column.rechunk_validity());
    let values = of_runs.values().clone();
    Ok(Some(DictionaryArray::try_new(dtype, keys, values)?.boxed()))
}
