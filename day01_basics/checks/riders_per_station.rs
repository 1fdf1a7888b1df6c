use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "n_unique counts null",
            "Distinct counts",
            "n_unique counts the guests' null as one more rider. Spark's \
             count_distinct skips nulls, so call drop_nulls() first.",
            |inputs| port(inputs.table("rides")?),
        )
        .mistake(
            "dropping the guests' rows",
            "Distinct counts",
            "A filter before group_by removes the guests' rows, so their \
             rides are not counted either. Call drop_nulls() on the rider \
             column, inside agg.",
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
