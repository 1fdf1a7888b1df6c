// Origin flags
//
// A lazy frame must know its columns before it runs, so this takes two
// queries, as it does in Spark. The first collects only the distinct origins.
// The loop then builds one expression for each, and `eq_missing` gives false
// for a null origin.

use polars::prelude::*;

/// `lot`, then one column for each origin.
pub fn origin_flags(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let origins =
        col("origin").drop_nulls().unique().sort(Default::default());
    let rows = lots.clone().select([origins]).collect()?;
    let mut columns = vec![col("lot")];
    for origin in rows["origin"].str()?.iter().flatten() {
        let flag = col("origin").eq_missing(lit(origin));
        columns.push(flag.alias(format!("from_{origin}")));
    }
    Ok(lots.select(columns))
}
