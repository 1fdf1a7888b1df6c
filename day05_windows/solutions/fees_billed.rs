// Fees billed
//
// When every fee is null, Polars' sum is 0 and Spark's is null. Fees can also
// add up to a real 0, so the test is on `count()`, the number of fees that
// are not null. The recipe `sum_or_null` does the same.

use polars::prelude::*;

/// One row for each account, with the total `billed`.
pub fn fees_billed(fees: LazyFrame) -> PolarsResult<LazyFrame> {
    let billed = when(col("fee").count().gt(0))
        .then(col("fee").sum())
        .otherwise(lit(NULL));
    Ok(fees.group_by(["account"]).agg([billed.alias("billed")]))
}
