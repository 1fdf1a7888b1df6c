use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "no partition",
            "Order and partition",
            "Without over, a customer's first visit is compared with another \
             customer's last. Apply each shift over the customer.",
            |inputs| whole_table(inputs.table("visits")?),
        )
        .mistake(
            "no sort",
            "Order and partition",
            "shift takes the row above, which is the previous visit only if \
             the rows are in order of day. Sort the table first.",
            |inputs| unsorted(inputs.table("visits")?),
        )
}

fn whole_table(visits: LazyFrame) -> PolarsResult<LazyFrame> {
    let previous = col("day").shift(lit(1));
    let next = col("day").shift(lit(-1));
    Ok(visits.sort(["customer", "day"], Default::default()).with_columns([
        (col("day") - previous).dt().total_days(false).alias("days_since"),
        next.alias("next_visit"),
    ]))
}

fn unsorted(visits: LazyFrame) -> PolarsResult<LazyFrame> {
    let previous = col("day").shift(lit(1)).over(["customer"])?;
    let next = col("day").shift(lit(-1)).over(["customer"])?;
    Ok(visits.with_columns([
        (col("day") - previous).dt().total_days(false).alias("days_since"),
        next.alias("next_visit"),
    ]))
}
