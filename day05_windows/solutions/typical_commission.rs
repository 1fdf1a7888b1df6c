// Typical commission
//
// Spark rounds the decimal spelling of a float, and Polars rounds the stored
// value, which for 1.005 is just under the half. No `RoundMode` closes that
// gap. The recipe does, by comparing the value with the stored midpoint.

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
