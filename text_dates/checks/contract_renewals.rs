use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "still a timestamp",
        "Calendar arithmetic",
        "Spark's add_months returns a date, but offset_by returns a \
         timestamp when it is given one. Call dt().date() first.",
        |inputs| still_a_timestamp(inputs.table("contracts")?),
    )
}

fn still_a_timestamp(contracts: LazyFrame) -> PolarsResult<LazyFrame> {
    let span = format_str("{}mo", &[col("months")])?;
    let renews = col("signed").dt().offset_by(span);
    Ok(contracts.select([
        col("customer"),
        renews.clone().alias("renews"),
        renews.clone().dt().month_end().alias("billed"),
        renews.dt().offset_by(lit("-14d")).alias("notice"),
    ]))
}
