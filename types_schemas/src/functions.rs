//! Rust functions over a column.

use polars::prelude::*;
use sha2::{Digest, Sha256};
use shared::recipes::map_text;

/// Polars' own `hash` may change with any release, so never store it. For a key
/// that equals Spark's, use the crate `sha2` or `md-5`. `concat_ws` skips nulls,
/// which is the `true`.
pub fn keys(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let parts = concat_str([col("farm"), col("origin")], "|", true);
    let key = map_text(parts, |text| hex::encode(Sha256::digest(text)));
    Ok(lots.with_column(key.str().head(lit(16)).alias("key")))
}

/// `map` hands your function a whole column, and its second argument gives the
/// result's type. A null is `None`, as in a Python function. The optimiser cannot
/// see inside, so prefer an expression wherever there is one.
pub fn own_function(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let each = |bags: Column| {
        let sizes: StringChunked = bags.i64()?.iter().map(in_words).collect();
        Ok(sizes.into_column())
    };
    let text = |_: &Schema, bags: &Field| {
        Ok(Field::new(bags.name.clone(), DataType::String))
    };
    let size = col("bags").strict_cast(DataType::Int64).map(each, text);
    Ok(lots.with_column(size.alias("size")))
}

fn in_words(bags: Option<i64>) -> Option<String> {
    Some(match bags {
        None => "not counted".to_owned(),
        Some(bags) => format!("{} dozen", bags.div_euclid(12)),
    })
}
