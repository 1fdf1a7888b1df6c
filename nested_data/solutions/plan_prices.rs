// Plan prices
//
// `replace_strict` looks each plan up in the first list, and gives the price
// at the same place in the second. `Some(lit(NULL))` is the result for any
// other plan, as in a Spark map. `implode` packs a series into one list, and
// its `true` is `maintain_order`. For many keys, join to a table instead.

use polars::prelude::*;

/// Every account, with `cents` at the end.
pub fn plan_prices(accounts: LazyFrame) -> PolarsResult<LazyFrame> {
    let plans = Series::new("".into(), ["free", "solo", "family"]);
    let prices = Series::new("".into(), [0, 999, 1599]);
    let cents = col("plan").replace_strict(
        lit(plans).implode(true),
        lit(prices).implode(true),
        Some(lit(NULL)),
        Some(DataType::Int32),
    );
    Ok(accounts.with_column(cents.alias("cents")))
}
