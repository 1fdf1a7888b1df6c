use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the first row seen",
            "Order and partition",
            "UniqueKeepStrategy::First keeps the first row in the frame, \
             which has the lowest id only after a sort.",
            |inputs| first_seen(inputs.table("charges")?),
        )
        .mistake(
            "counting a column",
            "Counts",
            "A column's count skips its nulls. len() counts rows.",
            |inputs| count_amounts(inputs.table("charges")?),
        )
}

fn first_seen(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let same = ["card", "shop", "amount"];
    Ok(charges
        .with_column(len().over(same)?.alias("copies"))
        .unique_stable(Some(cols(same)), UniqueKeepStrategy::First))
}

fn count_amounts(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    let same = ["card", "shop", "amount"];
    Ok(charges
        .with_column(col("amount").count().over(same)?.alias("copies"))
        .filter(col("id").eq(col("id").min().over(same)?)))
}
