// Landed costs
//
// The three changes to `cents` make one expression, which keeps the name of
// its first column. `margin` needs the new value, so it goes in a second
// call. In the same call it would read the old `cents`, and there would be no
// error.

use polars::lazy::dsl::max_horizontal;
use polars::prelude::*;

/// `bags`, the changed `cents`, and `margin`.
pub fn landed_costs(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let landed = col("cents") + lit(900) * col("bags") + lit(500);
    let cents = max_horizontal([landed, lit(5000)])?;
    let margin = col("cents") - lit(120) * col("bags");
    Ok(lots.with_column(cents).with_column(margin.alias("margin")))
}
