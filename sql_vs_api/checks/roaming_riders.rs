use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null counted as a station",
            "Counting and nulls",
            "COUNT(DISTINCT ..) leaves nulls out. n_unique counts null as \
             one more value.",
            |inputs| null_is_a_station(inputs.table("rides")?),
        )
        .mistake(
            "rides counted, not stations",
            "Counting and nulls",
            "count gives the number of values, repeats included. DISTINCT \
             asks for n_unique.",
            |inputs| repeats_counted(inputs.table("rides")?),
        )
}

fn null_is_a_station(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides
        .group_by([col("rider")])
        .agg([
            col("minutes").sum().alias("total_minutes"),
            col("station").n_unique().alias("stations"),
        ])
        .filter(col("stations").gt_eq(2))
        .select([col("rider"), col("total_minutes")]))
}

fn repeats_counted(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides
        .group_by([col("rider")])
        .agg([
            col("minutes").sum().alias("total_minutes"),
            col("station").count().alias("stations"),
        ])
        .filter(col("stations").gt_eq(2))
        .select([col("rider"), col("total_minutes")]))
}
