// Fees billed
//
// Polars starts a sum at 0, and Spark starts it at null. Only the count of
// priced fees tells an empty sum from a real 0. Later solutions call this
// `sum_or_null`.

use polars::prelude::*;

/// One row for each account, with the total `billed`.
pub fn fees_billed(fees: LazyFrame) -> PolarsResult<LazyFrame> {
    let billed = when(col("fee").count().gt(0))
        .then(col("fee").sum())
        .otherwise(lit(NULL));
    Ok(fees.group_by(["account"]).agg([billed.alias("billed")]))
}
