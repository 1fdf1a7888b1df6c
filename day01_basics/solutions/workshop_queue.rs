// Workshop queue
//
// A view is a lazy frame under a name in a `SQLContext`. An ascending `ORDER
// BY` puts nulls first in Spark and last in Polars. With `NULLS FIRST` on
// every key, the query means the same in both.

use polars::prelude::*;
use polars::sql::SQLContext;

/// `bike` and `serviced`, in the order that the workshop takes them.
pub fn workshop_queue(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("bikes", bikes);
    session.execute(
        "SELECT bike, serviced FROM bikes WHERE NOT retired
         ORDER BY serviced NULLS FIRST, bike NULLS FIRST",
    )
}
