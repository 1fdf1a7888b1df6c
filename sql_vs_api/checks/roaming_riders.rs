use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null counted as a station",
            "Counting and nulls",
            "COUNT(DISTINCT ..) leaves nulls out, but `n_unique` counts \
             null as one more value. Write `drop_nulls().n_unique()`.",
            |inputs| null_is_a_station(inputs.table("rides")?),
        )
        .mistake(
            "rides counted, not stations",
            "Counting and nulls",
            "`count` counts a station again for every ride from it. For \
             COUNT(DISTINCT ..), write `drop_nulls().n_unique()`.",
            |inputs| repeats_counted(inputs.table("rides")?),
        )
        .mistake(
            "stations counted after `agg`",
            "A report",
            "HAVING can aggregate any column, but a `filter` after `agg` \
             sees only the columns that `agg` made. Count the stations \
             inside `agg`, filter on that count, and then `select` the two \
             columns of the result.",
            |inputs| counted_too_late(inputs.table("rides")?),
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

fn counted_too_late(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides
        .group_by([col("rider")])
        .agg([col("minutes").sum().alias("total_minutes")])
        .filter(col("station").drop_nulls().n_unique().gt_eq(2)))
}
