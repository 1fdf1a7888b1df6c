use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "two key columns",
            "Full joins",
            "After a FULL JOIN, Polars SQL keeps the key of each table, \
             even with USING. Merge the two with COALESCE.",
            |inputs| port(inputs.table("booked")?, inputs.table("counted")?),
        )
        .mistake(
            "the left key alone",
            "Full joins",
            "A plain `station` is the column of the left table. It is null \
             for a station that is only in `counted`. Merge the two keys \
             with COALESCE.",
            |inputs| {
                left_key(inputs.table("booked")?, inputs.table("counted")?)
            },
        )
}

fn port(booked: LazyFrame, counted: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("booked", booked);
    context.register("counted", counted);
    context.execute("SELECT * FROM booked FULL JOIN counted USING (station)")
}

fn left_key(
    booked: LazyFrame,
    counted: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("booked", booked);
    context.register("counted", counted);
    context.execute(
        "SELECT station, expected, found
         FROM booked FULL JOIN counted USING (station)",
    )
}
