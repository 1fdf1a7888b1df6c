use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null as a change",
            "History",
            "A price that was null and is still null has not changed. Let \
             nulls match in the join, with `join_nulls(true)` or \
             `nulls_equal: true`.",
            |inputs| {
                null_as_a_change(
                    inputs.table("history")?,
                    inputs.table("prices")?,
                    inputs.get("today")?,
                )
            },
        )
        .mistake(
            "an old row matched",
            "History",
            "Compare today's prices only with the current rows, whose \
             `until` is null. A price can go back to what it once was.",
            |inputs| {
                an_old_row_matched(
                    inputs.table("history")?,
                    inputs.table("prices")?,
                    inputs.get("today")?,
                )
            },
        )
}

fn null_as_a_change(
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

fn an_old_row_matched(
    history: LazyFrame,
    prices: LazyFrame,
    today: &str,
) -> PolarsResult<LazyFrame> {
    let today = || lit(today).str().to_date(Default::default());
    let fresh = prices
        .join_builder()
        .with(history.clone())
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
