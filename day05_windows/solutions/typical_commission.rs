// Typical commission
//
// A float cannot hold 1.005 exactly, and stores 1.00499... Polars rounds that
// stored number, so every `RoundMode` gives 1.0. Spark rounds the number as
// it is written, and gives 1.01. The recipe `round_half_up` does the same as
// Spark.

use polars::prelude::*;
use shared::recipes::round_half_up;

/// One row for each currency, with its `typical` commission.
pub fn typical_commission(exchanges: LazyFrame) -> PolarsResult<LazyFrame> {
    let typical = round_half_up(col("typical"), 2);
    Ok(exchanges
        .group_by(["currency"])
        .agg([col("commission").mean().alias("typical")])
        .with_column(typical.alias("typical")))
}
