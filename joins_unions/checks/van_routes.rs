use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "names in another order",
            "Position or name",
            "concat needs the same column names in the same order, where \
             Spark's union ignores the names. Give each swapped column an \
             alias.",
            |inputs| port(inputs.table("transfers")?),
        )
        .mistake(
            "stacking by name",
            "Position or name",
            "concat_lf_diagonal matches the columns by name, which undoes \
             the swap. Give each swapped column an alias.",
            |inputs| by_name(inputs.table("transfers")?),
        )
}

fn port(transfers: LazyFrame) -> PolarsResult<LazyFrame> {
    let back = transfers.clone().select([col("target"), col("origin")]);
    let both = concat([transfers, back], UnionArgs::default())?;
    Ok(both.unique(None, UniqueKeepStrategy::Any))
}

fn by_name(transfers: LazyFrame) -> PolarsResult<LazyFrame> {
    let back = transfers.clone().select([col("target"), col("origin")]);
    let both = concat_lf_diagonal([transfers, back], UnionArgs::default())?;
    Ok(both.unique(None, UniqueKeepStrategy::Any))
}
