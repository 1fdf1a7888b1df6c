use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default().mistake(
        "nulls sorted last",
        "Null ordering",
        "An ascending ORDER BY puts nulls first in Spark. Polars SQL \
             puts them last, where the LIMIT cuts them off. Add NULLS \
             FIRST straight after serviced_on, because it applies to only \
             one key.",
        |inputs| port(inputs.table("bikes")?),
    )
}

fn port(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("bikes", bikes);
    context.execute(
        "SELECT bike, serviced_on FROM bikes
         ORDER BY serviced_on, bike LIMIT 3",
    )
}
