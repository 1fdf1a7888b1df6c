use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default().mistake(
        "the query copied as it is",
        "Sorting nulls",
        "An ascending ORDER BY puts nulls last in Polars SQL, and first in \
         Spark. Write NULLS FIRST after each column.",
        |inputs| copied(inputs.table("bikes")?),
    )
}

fn copied(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("bikes", bikes);
    session.execute(
        "SELECT bike, serviced FROM bikes WHERE NOT retired
         ORDER BY serviced, bike",
    )
}
