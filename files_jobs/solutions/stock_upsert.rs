// Stock upsert
//
// Every changed sku leaves the stock, and comes back unless its last change
// was a delete. Choosing the latest must come first, or an earlier update
// would outlive a delete.

use polars::prelude::*;

/// The new stock: `sku` and `units`.
pub fn stock_upsert(
    stock: LazyFrame,
    changes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let latest = changes
        .filter(col("sku").is_not_null())
        .filter(col("seq").eq(col("seq").max().over(["sku"])?));
    let untouched = stock.anti_join(latest.clone(), "sku", "sku");
    let kept = latest
        .filter(col("kind").neq_missing(lit("delete")))
        .select([col("sku"), col("units")]);
    concat([untouched, kept], Default::default())
}
