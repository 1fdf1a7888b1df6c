use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "null for an unknown origin",
            "Values in the driver",
            "eq gives null when the origin is null, and the task wants \
             false. Use eq_missing, which is Spark's eqNullSafe.",
            |inputs| null_for_an_unknown_origin(inputs.table("lots")?),
        )
        .mistake(
            "an origin read as a column",
            "Values in the driver",
            "eq_missing reads bare text, such as Kenya, as the name of a \
             column. To compare with the text itself, write \
             eq_missing(lit(origin)).",
            |inputs| an_origin_read_as_a_column(inputs.table("lots")?),
        )
}

fn null_for_an_unknown_origin(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let origins =
        col("origin").drop_nulls().unique().sort(Default::default());
    let rows = lots.clone().select([origins]).collect()?;
    let mut columns = vec![col("lot")];
    for origin in rows["origin"].str()?.iter().flatten() {
        let flag = col("origin").eq(lit(origin));
        columns.push(flag.alias(format!("from_{origin}")));
    }
    Ok(lots.select(columns))
}

fn an_origin_read_as_a_column(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let origins =
        col("origin").drop_nulls().unique().sort(Default::default());
    let rows = lots.clone().select([origins]).collect()?;
    let mut columns = vec![col("lot")];
    for origin in rows["origin"].str()?.iter().flatten() {
        let flag = col("origin").eq_missing(origin);
        columns.push(flag.alias(format!("from_{origin}")));
    }
    Ok(lots.select(columns))
}
