// Invoice totals
//
// Without the first cast, Polars would round the product to three places and
// then to two, so 0.00499 would become 0.005 and then 0.01. With five places
// the product is exact, and is rounded once. `sum_or_null` gives null, not 0,
// for an invoice whose costs are all null.

use polars::prelude::*;
use shared::recipes::sum_or_null;

/// `invoice`, and `total` with two places.
pub fn invoice_totals(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let cost = (col("price").cast(DataType::Decimal(38, 5)) * col("kilos"))
        .round(2, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 2));
    Ok(lines.group_by(["invoice"]).agg([sum_or_null(cost).alias("total")]))
}
