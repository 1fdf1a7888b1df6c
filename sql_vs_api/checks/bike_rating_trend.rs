use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "AVG over the whole partition",
            "Running averages",
            "Polars SQL ignores ORDER BY for AVG, so every ride gets the \
             bike's final average. Divide a running SUM by a running COUNT.",
            |inputs| port(inputs.table("ratings")?),
        )
        .mistake(
            "unrated rides counted",
            "Counting and nulls",
            "COUNT(*) counts the rides with no stars too. AVG divides by \
             the number of values that are not null, which is COUNT(stars).",
            |inputs| every_ride_counted(inputs.table("ratings")?),
        )
        .mistake(
            "COUNT over a named window",
            "Running averages",
            "Over a named WINDOW, Polars SQL counts the whole partition. \
             Write COUNT's OVER (..) in full.",
            |inputs| named_window(inputs.table("ratings")?),
        )
}

fn port(ratings: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ratings", ratings);
    context.execute(
        "SELECT *, AVG(stars) OVER (
             PARTITION BY bike ORDER BY ride) AS average
         FROM ratings",
    )
}

fn every_ride_counted(ratings: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ratings", ratings);
    context.execute(
        "SELECT *,
             SUM(stars) OVER (PARTITION BY bike ORDER BY ride)
             / COUNT(*) OVER (PARTITION BY bike ORDER BY ride)
             AS average
         FROM ratings",
    )
}

fn named_window(ratings: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ratings", ratings);
    context.execute(
        "SELECT *, SUM(stars) OVER w / COUNT(stars) OVER w AS average
         FROM ratings
         WINDOW w AS (PARTITION BY bike ORDER BY ride)",
    )
}
