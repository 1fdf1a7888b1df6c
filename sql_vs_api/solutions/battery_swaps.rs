// Battery swaps
//
// The CTE makes `remaining` a real column, which the outer `SELECT` can use
// as often as it likes. A CTE only names a part of the plan, so nothing is
// stored. Comparing a null with 20 gives null, so `swap` needs no `CASE`.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each `bike`, its `remaining` charge, and whether to `swap` the battery.
pub fn battery_swaps(ebikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ebikes", ebikes);
    context.execute(
        "WITH estimated AS (
             SELECT bike, charge - 2 * km AS remaining FROM ebikes)
         SELECT bike, remaining, remaining < 20 AS swap FROM estimated",
    )
}
