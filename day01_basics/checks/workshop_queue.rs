use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the query copied as it is",
            "Sorting nulls",
            "An ascending ORDER BY puts nulls last in Polars SQL, and first \
             in Spark. Write NULLS FIRST after each column.",
            |inputs| ordered_by(inputs.table("bikes")?, "serviced, bike"),
        )
        .mistake(
            "NULLS FIRST on the last column alone",
            "Sorting nulls",
            "NULLS FIRST applies only to the column just before it, so the \
             bikes that were never serviced still come last. Write it after \
             serviced too.",
            |inputs| {
                ordered_by(
                    inputs.table("bikes")?,
                    "serviced, bike NULLS FIRST",
                )
            },
        )
        .mistake(
            "NULLS FIRST on the first column alone",
            "Sorting nulls",
            "NULLS FIRST applies only to the column just before it, so a \
             null bike number still comes last among the bikes of its day. \
             Write it after bike too.",
            |inputs| {
                ordered_by(
                    inputs.table("bikes")?,
                    "serviced NULLS FIRST, bike",
                )
            },
        )
}

fn ordered_by(bikes: LazyFrame, order: &str) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("bikes", bikes);
    session.execute(&format!(
        "SELECT bike, serviced FROM bikes WHERE NOT retired ORDER BY {order}"
    ))
}
