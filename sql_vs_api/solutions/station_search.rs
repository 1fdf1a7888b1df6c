// Station search
//
// `lit(search)` puts the text into the plan as a value. It is never read as
// SQL, so a quote in it is just a character, and nothing needs escaping. The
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
