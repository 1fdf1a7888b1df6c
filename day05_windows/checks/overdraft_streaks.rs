use checker::Check;
use polars::prelude::*;
use shared::recipes::row_number;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "rows for days",
            "Streaks and sessions",
            "Two rows can be next to each other although days are missing \
             between them. A missing day ends a run, so compare the dates.",
            |inputs| adjacent_rows(inputs.table("balances")?),
        )
        .mistake(
            "no partition",
            "Order and partition",
            "The row numbers also count other accounts' days, which breaks \
             up a run. Apply row_number over the account.",
            |inputs| whole_table(inputs.table("balances")?),
        )
        .mistake(
            "a number subtracted from a date",
            "Streaks and sessions",
            "Spark's date_sub takes a number of days, but Polars cannot \
             subtract a number from a date. Turn the date into its number \
             of days since 1970 first, with \
             col(\"day\").cast(DataType::Int32).",
            |inputs| date_minus_number(inputs.table("balances")?),
        )
}

fn adjacent_rows(balances: LazyFrame) -> PolarsResult<LazyFrame> {
    let run = col("balance").lt(0).fill_null(false).not().cum_sum(false);
    Ok(balances
        .sort(["account", "day"], Default::default())
        .with_column(run.alias("run"))
        .filter(col("balance").lt(0))
        .group_by(["account", "run"])
        .agg([
            col("day").min().alias("first_day"),
            col("day").max().alias("last_day"),
            len().alias("days"),
        ])
        .drop(cols(["run"])))
}

fn whole_table(balances: LazyFrame) -> PolarsResult<LazyFrame> {
    let position = row_number(col("day"));
    let run = col("day").cast(DataType::Int32) - position;
    Ok(balances
        .filter(col("balance").lt(0))
        .sort(["day"], Default::default())
        .with_column(run.alias("run"))
        .group_by(["account", "run"])
        .agg([
            col("day").min().alias("first_day"),
            col("day").max().alias("last_day"),
            len().alias("days"),
        ])
        .drop(cols(["run"])))
}

fn date_minus_number(balances: LazyFrame) -> PolarsResult<LazyFrame> {
    let position = row_number(col("day")).over(["account"])?;
    Ok(balances
        .filter(col("balance").lt(0))
        .sort(["day"], Default::default())
        .with_column((col("day") - position).alias("run"))
        .group_by(["account", "run"])
        .agg([
            col("day").min().alias("first_day"),
            col("day").max().alias("last_day"),
            len().alias("days"),
        ])
        .drop(cols(["run"])))
}
