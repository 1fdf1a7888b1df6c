// Price history
//
// `fresh` holds today's prices that match no current row. That covers both
// new skus and changed prices. `join_nulls(true)` lets a null price match a
// null price.
//
// The left join marks the skus in `fresh`, and `fill_null` ends only their
// current rows. If you run the job again on its own result, `fresh` is empty
// and nothing changes.

use polars::prelude::*;

/// The whole new history: `sku`, `cents`, `since` and `until`.
pub fn price_history(
    history: LazyFrame,
    prices: LazyFrame,
    today: &str,
) -> PolarsResult<LazyFrame> {
    let today = || lit(today).str().to_date(Default::default());
    let fresh = prices
        .join_builder()
        .with(history.clone().filter(col("until").is_null()))
        .on([col("sku"), col("cents")])
        .how(JoinType::Anti)
        .join_nulls(true)
        .finish();
    let ends = fresh
        .clone()
        .with_column(today().alias("ends"))
        .drop(cols(["cents"]));
    let closed = history
        .left_join(ends, "sku", "sku")
        .with_column(col("until").fill_null(col("ends")))
        .drop(cols(["ends"]));
    let opened = fresh.with_column(today().alias("since"));
    concat_lf_diagonal([closed, opened], Default::default())
}
