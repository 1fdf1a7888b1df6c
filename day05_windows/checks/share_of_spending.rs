use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "integer division",
            "Division and rounding",
            "Polars divides two integers to an integer. Cast one to Float64 \
             first.",
            |inputs| whole_numbers(inputs.table("spending")?),
        )
        .mistake(
            "dividing by zero",
            "Division and rounding",
            "A float divided by 0 is infinite or NaN. try_divide gives \
             null.",
            |inputs| unguarded(inputs.table("spending")?),
        )
}

fn whole_numbers(spending: LazyFrame) -> PolarsResult<LazyFrame> {
    let share = col("amount") / col("amount").sum().over(["account"])?;
    Ok(spending.with_column(share.alias("share")))
}

fn unguarded(spending: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("amount").sum().over(["account"])?;
    let share = col("amount").cast(DataType::Float64) / total;
    Ok(spending.with_column(share.alias("share")))
}
