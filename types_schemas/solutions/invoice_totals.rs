// Invoice totals
//
// At three places the product would be rounded twice, and 0.00499 would
// become a cent. At five it is exact, and is rounded once.

use polars::prelude::*;
use shared::recipes::sum_or_null;

/// `invoice`, and `total` with two places.
pub fn invoice_totals(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let cost = (col("price").cast(DataType::Decimal(38, 5)) * col("kilos"))
        .round(2, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 2));
    Ok(lines.group_by(["invoice"]).agg([sum_or_null(cost).alias("total")]))
}
