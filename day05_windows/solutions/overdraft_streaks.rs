// Overdraft streaks
//
// Among the overdrawn rows, the day minus the row number stays the same for
// as long as the days follow one another, and grows at every gap. That
// difference names the run. The filter comes first, so a day in credit is a
// gap like any missing day.

use polars::prelude::*;
use shared::recipes::row_number;

/// One row for each run of overdrawn days.
pub fn overdraft_streaks(balances: LazyFrame) -> PolarsResult<LazyFrame> {
    let position = row_number(col("day")).over(["account"])?;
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
