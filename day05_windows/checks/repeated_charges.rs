use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the first row seen",
            "Order and partition",
            "UniqueKeepStrategy::First keeps whichever copy comes first in \
             the table. Sort by id first, so that it is the lowest.",
            |inputs| first_seen(inputs.table("charges")?),
        )
        .mistake(
            "counting a column",
            "Counts",
            "count() on a column skips its nulls, so a charge with a null \
             amount gets 0 copies. len() counts the rows.",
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
