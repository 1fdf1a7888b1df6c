use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "two key columns",
            "Full joins",
            "Polars SQL keeps the key of each side after a FULL JOIN, even \
             with USING. Merge them with COALESCE.",
            |inputs| port(inputs.table("booked")?, inputs.table("counted")?),
        )
        .mistake(
            "the left key alone",
            "Full joins",
            "A bare `station` is the left table's, which is null for a \
             station that only the crew listed. Use COALESCE.",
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
