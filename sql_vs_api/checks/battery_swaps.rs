use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an alias reused in its own SELECT",
            "A reused alias",
            "Polars SQL looks for `remaining` among the table's columns, \
             and not among the aliases of the same SELECT. Define it in a \
             WITH clause, and select from that.",
            |inputs| port(inputs.table("ebikes")?),
        )
        .mistake(
            "ELSE swallows the null",
            "Nulls in branches",
            "When `remaining` is null, CASE takes the ELSE branch and gives \
             false, where Spark gives null. Write just `remaining < 20 AS \
             swap`.",
            |inputs| null_is_false(inputs.table("ebikes")?),
        )
}

fn port(ebikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ebikes", ebikes);
    context.execute(
        "SELECT bike, charge - 2 * km AS remaining,
                remaining < 20 AS swap
         FROM ebikes",
    )
}

fn null_is_false(ebikes: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("ebikes", ebikes);
    context.execute(
        "WITH estimated AS (
             SELECT bike, charge - 2 * km AS remaining FROM ebikes)
         SELECT bike, remaining,
                CASE WHEN remaining < 20 THEN true ELSE false END AS swap
         FROM estimated",
    )
}
