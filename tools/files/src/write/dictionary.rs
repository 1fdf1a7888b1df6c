//! Parquet's dictionary, for a column that has few distinct values.

use std::hash::Hash;

use anyhow::Result;
use polars::prelude::*;
use polars_arrow::array::{ArrayRef, DictionaryArray, PrimitiveArray};

/// A column with fewer rows than this for each value is left to Polars.
const ROWS_FOR_A_VALUE: usize = 8;

/// The dictionary that Polars would make, in one pass. Polars hashes every row
/// twice: to decide whether a dictionary pays, and then to make it.
pub(super) fn of(column: &Column) -> Result<Option<ArrayRef>> {
    let column = column.rechunk();
    let numbered = match column.dtype() {
        _ if column.null_count() == column.len() => None,
        DataType::String => number(column.str()?.downcast_as_array().iter()),
        DataType::Int64 => number(column.i64()?.downcast_as_array().iter()),
        _ => None,
    };
    let Some(Numbered { keys, first_rows }) = numbered else {
        return Ok(None);
    };
    let keys = PrimitiveArray::from_vec(keys);
    let keys = keys.with_validity(column.rechunk_validity());
    let values = column.take_slice(&first_rows)?;
    let values = values.rechunk_to_arrow(CompatLevel::newest());
    let is_ordered = false;
    let dictionary =
        DictionaryArray::try_from_keys(keys, values, is_ordered)?;
    Ok(Some(dictionary.boxed()))
}

struct Numbered {
    /// The number of each row's value. A null has any number.
    keys: Vec<u32>,
    /// The row at which each value first occurs.
    first_rows: Vec<IdxSize>,
}

fn number<T: Copy + Eq + Hash>(
    values: impl ExactSizeIterator<Item = Option<T>>,
) -> Option<Numbered> {
    let most = values.len() / ROWS_FOR_A_VALUE;
    let mut keys = Vec::with_capacity(values.len());
    let mut first_rows = Vec::new();
    let mut numbers = PlHashMap::new();
    let (mut previous, mut key) = (None, 0);
    for (row, value) in values.enumerate() {
        // A sorted column mostly repeats the row before, which needs no hash.
        if value.is_some() && value != previous {
            previous = value;
            key = *numbers.entry(value).or_insert_with(|| {
                first_rows.push(row as IdxSize);
                first_rows.len() as u32 - 1
            });
            if first_rows.len() > most {
                return None;
            }
        }
        keys.push(key);
    }
    Some(Numbered { keys, first_rows })
}
