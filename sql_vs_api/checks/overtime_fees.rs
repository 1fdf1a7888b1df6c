use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .inspect(|query, _| {
            let plan = query.explain(false).map_err(|e| e.to_string())?;
            if plan.contains(".map()") {
                return Err("It still calls a function of yours.".into());
            }
            Ok(())
        })
        .mistake(
            "quarters rounded down",
            "Replacing a function",
            "Python's / gives a float, which `ceil` rounds up. Polars' / \
             between integers rounds down, so 46 minutes cost nothing. Add \
             14 before you divide by 15.",
            |inputs| rounded_down(inputs.table("rides")?),
        )
        .mistake(
            "otherwise swallows the null",
            "Nulls in branches",
            "A null test takes the `otherwise` branch, so a ride with null \
             minutes gets a fee of 0. Reverse the test, so that the \
             arithmetic is in `otherwise`.",
            |inputs| null_is_free(inputs.table("rides")?),
        )
        .mistake(
            "the function moved into map",
            "Replacing a function",
            "A closure that you give to `map` is still a function that the \
             optimiser cannot see inside. Build the fee from `when` and \
             arithmetic.",
            |inputs| mapped(inputs.table("rides")?),
        )
}

fn rounded_down(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let quarters = (col("minutes") - lit(45)) / lit(15);
    let fee = when(col("minutes").lt_eq(45))
        .then(lit(0))
        .otherwise(quarters * lit(200));
    Ok(rides.with_column(fee.alias("fee")))
}

fn null_is_free(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let quarters = (col("minutes") - lit(45) + lit(14)) / lit(15);
    let fee = when(col("minutes").gt(45))
        .then(quarters * lit(200))
        .otherwise(lit(0));
    Ok(rides.with_column(fee.alias("fee")))
}

fn mapped(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let fee = |minutes: i64| ((minutes - 45).max(0) + 14) / 15 * 200;
    let fees = col("minutes").map(
        move |minutes| Ok(minutes.i64()?.apply_values(fee).into_column()),
        |_, field| Ok(field.clone()),
    );
    Ok(rides.with_column(fees.alias("fee")))
}
