use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "n_unique counts null",
            "Distinct counts",
            "n_unique takes all the guests for one more rider. Spark's \
             count_distinct skips nulls.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "dropping the guests' rows",
            "Distinct counts",
            "A filter before the grouping hides the guests from every \
             aggregate, the count of rides too.",
            |inputs| {
                port(
                    inputs.table("rides")?.filter(col("rider").is_not_null()),
                )
            },
        )
}

fn port(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let riders = col("rider").n_unique().alias("riders");
    let counts = [len().alias("rides"), riders];
    Ok(rides.group_by([col("station")]).agg(counts))
}
