// Workshop queue
//
// `register` gives the frame a name that the SQL can use. An ascending `ORDER
// BY` puts nulls first in Spark and last in Polars. With `NULLS FIRST` after
// each column, the query means the same in both.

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
