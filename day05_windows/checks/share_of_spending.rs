use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "integer division",
            "Division and rounding",
            "Polars' / on two integers gives an integer, so most shares \
             become 0. Use true_div.",
            |inputs| whole_numbers(inputs.table("spending")?),
        )
        .mistake(
            "dividing by zero",
            "Division and rounding",
            "Dividing by a total of 0 gives infinity or NaN in Polars, where \
             try_divide gives null. Test the total with when.",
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
