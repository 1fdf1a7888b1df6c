// Plan prices
//
// `replace_strict` is a look-up table in an expression. Its default is what a
// Spark map gives for a missing key. For a long table, join.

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
