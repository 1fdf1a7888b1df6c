use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the sum stops at the current row",
            "The default frame",
            "Spark's default frame includes the rows that tie on the order \
             key. Polars SQL sums row by row.",
            |inputs| port(inputs.table("moves")?),
        )
        .mistake(
            "a RANGE frame",
            "The default frame",
            "That is Spark's frame, but Polars SQL does not have it. Remove \
             the ties by grouping first.",
            |inputs| range_frame(inputs.table("moves")?),
        )
        .mistake(
            "the hour's highest stock",
            "The default frame",
            "MAX finds the hour's last total only while totals rise. A van \
             that takes bikes away breaks it.",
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
