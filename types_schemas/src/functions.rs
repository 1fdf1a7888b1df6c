//! Rust functions over a column.

use polars::prelude::*;
use sha2::{Digest, Sha256};
use shared::recipes::map_text;

/// Give each lot a key that is a SHA-256 hash of its farm and its origin.
///
/// Polars has a `hash`, but its values can change with any release, so never
/// store them. For the same key as Spark's, call a hashing crate on each
/// value. The recipe `map_text` runs a Rust function on every text in a
/// column: import it with `use shared::recipes::map_text;`.
///
/// `digest` gives the hash as bytes, and needs `use sha2::Digest;`.
/// `hex::encode` writes those bytes as text, as Spark does. For `md5`, write
/// `md5::Md5::digest(text)`. With `ignore_nulls` set to `true`, `concat_str`
/// is `concat_ws`.
pub fn keys(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let ignore_nulls = true;
    let parts = concat_str([col("farm"), col("origin")], "|", ignore_nulls);
    let key = map_text(parts, |text| hex::encode(Sha256::digest(text)));
    Ok(lots.with_column(key.str().head(lit(16)).alias("key")))
}

/// Run a Rust function of your own on each value, as a `udf` does.
///
/// `map` takes two closures. The first, `each`, receives many values at once,
/// as a `Column`. It reads them as 64-bit integers, calls `in_words` on each,
/// and collects the results in a `StringChunked`, which is a column of text.
/// The second, `returns_text`, tells Polars the type of the result, as
/// `"string"` tells Spark.
///
/// `in_words` receives `None` for a null, as the Python function does, and it
/// could return `None` to give a null. `match` takes the first line that fits
/// the value, and `to_owned` makes a `String` from text in quotes.
///
/// The optimiser cannot see inside your function, so use an ordinary
/// expression whenever there is one.
pub fn own_function(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let each = |bags: Column| {
        let sizes: StringChunked = bags.i64()?.iter().map(in_words).collect();
        Ok(sizes.into_column())
    };
    let returns_text = |_: &Schema, bags: &Field| {
        Ok(Field::new(bags.name.clone(), DataType::String))
    };
    let bags = col("bags").strict_cast(DataType::Int64);
    Ok(lots.with_column(bags.map(each, returns_text).alias("size")))
}

/// `div_euclid(12)` rounds down, as `// 12` does in Python.
fn in_words(bags: Option<i64>) -> Option<String> {
    match bags {
        None => Some("not counted".to_owned()),
        Some(bags) => Some(format!("{} dozen", bags.div_euclid(12))),
    }
}
