use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the sum stops at the current row",
            "The default frame",
            "Spark's sum includes all the moves of the same hour. Polars \
             SQL stops at the current row. Group by depot and hour first, \
             so that no rows tie.",
            |inputs| port(inputs.table("moves")?),
        )
        .mistake(
            "a RANGE frame",
            "The default frame",
            "RANGE is the frame that Spark uses, but Polars SQL does not \
             have it. Group by depot and hour first, so that no rows tie.",
            |inputs| range_frame(inputs.table("moves")?),
        )
        .mistake(
            "the hour's highest stock",
            "The default frame",
            "The highest running total of an hour is its last only if no \
             van takes bikes away. Group by depot and hour, and take the \
             running sum of that.",
            |inputs| highest(inputs.table("moves")?),
        )
}

fn port(moves: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("moves", moves);
    context.execute(
        "SELECT *, SUM(bikes) OVER (
             PARTITION BY depot ORDER BY hour) AS stock
         FROM moves",
    )
}

fn range_frame(moves: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("moves", moves);
    context.execute(
        "SELECT *, SUM(bikes) OVER (
             PARTITION BY depot ORDER BY hour
             RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS stock
         FROM moves",
    )
}

fn highest(moves: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("moves", moves);
    context.execute(
        "WITH running AS (
             SELECT *, SUM(bikes) OVER (
                 PARTITION BY depot ORDER BY hour) AS so_far
             FROM moves)
         SELECT depot, hour, bikes,
                MAX(so_far) OVER (PARTITION BY depot, hour) AS stock
         FROM running",
    )
}
