//! Parquet's dictionary, for a column that has few distinct values.

use std::hash::Hash;

use anyhow::Result;
use polars::prelude::*;
use polars_arrow::array::{
    Array, ArrayRef, DictionaryArray, PrimitiveArray, Utf8ViewArray, View,
};
use polars_arrow::bitmap::utils::ZipValidity;
use polars_parquet::write::Encoding;

/// A column with fewer rows than this for each value gets none from us.
const ROWS_FOR_A_VALUE: usize = 8;

/// The array to write, and its encoding. Polars would choose `usual`.
pub(super) fn encode<'a>(
    column: &Column,
    usual: &'a [Encoding],
) -> Result<(ArrayRef, &'a [Encoding])> {
    if let Some(dictionary) = dictionary_of(column)? {
        return Ok((dictionary, usual));
    }
    let array = column.clone().rechunk_to_arrow(CompatLevel::newest());
    // These floats barely repeat. Polars would hash them again to find out.
    let is_plain = column.dtype() == &DataType::Float64;
    Ok((array, if is_plain { &[Encoding::Plain] } else { usual }))
}

/// The dictionary that Polars would make, in one pass. Polars hashes every row
/// twice: to decide whether a dictionary pays, and then to make it.
fn dictionary_of(column: &Column) -> Result<Option<ArrayRef>> {
    let column = column.rechunk();
    let numbered = match column.dtype() {
        _ if column.null_count() == column.len() => None,
        DataType::String => number_texts(column.str()?.downcast_as_array()),
        DataType::Float64 => {
            let floats = column.f64()?.downcast_as_array().iter();
            number(floats.map(|float| float.map(|x| x.to_bits())))
        }
        DataType::Int64 if !is_narrow(column.i64()?) => {
            number(column.i64()?.downcast_as_array().iter())
        }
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

/// Polars numbers integers that lie this close together without hashing them.
fn is_narrow(integers: &Int64Chunked) -> bool {
    let bounds = integers.min_max();
    bounds
        .is_some_and(|(least, most)| most.abs_diff(least) <= u16::MAX.into())
}

struct Numbered {
    /// The number of each row's value. A null has any number.
    keys: Vec<u32>,
    /// The row at which each value first occurs.
    first_rows: Vec<IdxSize>,
}

/// Text of up to 12 bytes lies whole in its view, which compares as a number.
fn number_texts(texts: &Utf8ViewArray) -> Option<Numbered> {
    let views = texts.views().iter();
    if !views.clone().all(View::is_inline) {
        return number(texts.iter());
    }
    let views = views.map(|view| view.as_u128());
    number(ZipValidity::new_with_validity(views, texts.validity()))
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
