// Overdraft streaks
//
// Number each account's overdrawn days, and subtract that number from the
// day. Days 10, 11 and 15 are rows 1, 2 and 3, which gives 9, 9 and 12. The
// result stays the same while the days follow one another, and changes at
// every gap. So it can serve as a key for the run.
//
// The filter comes first, so a day in credit leaves a gap, just as a missing
// day does.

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
