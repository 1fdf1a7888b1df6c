// Station search
//
// `lit(search)` puts the text into the plan as a value. No parser ever reads
// it, so a quote is just a character, and there is nothing to escape. The
// filter and the query still run as one plan.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Each `rider` who set off from the station `search`, and their `visits`.
pub fn station_search(
    rides: LazyFrame,
    search: &str,
) -> PolarsResult<LazyFrame> {
    let matching = rides.filter(col("station").eq(lit(search)));
    let mut context = SQLContext::new();
    context.register("matching", matching);
    context.execute(
        "SELECT rider, COUNT(*) AS visits FROM matching GROUP BY rider",
    )
}
