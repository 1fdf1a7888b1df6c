// Stock upsert
//
// The anti join removes every changed sku from the stock. Each then comes
// back with its new units, unless its last change was a delete. `neq_missing`
// keeps a change whose `kind` is null, which `neq` would drop.
//
// The latest change must be chosen before the deletes are dropped. Otherwise
// an earlier update would bring a deleted sku back.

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
