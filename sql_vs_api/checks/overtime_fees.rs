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
            "Python's / gives a float for ceil to round up. Between \
             integers, Polars' / has already rounded down.",
            |inputs| rounded_down(inputs.table("rides")?),
        )
        .mistake(
            "otherwise swallows the null",
            "Nulls in branches",
            "A test that is null takes the otherwise branch, so a ride \
             still under way gets a fee of 0.",
            |inputs| null_is_free(inputs.table("rides")?),
        )
        .mistake(
            "the function moved into map",
            "Replacing a function",
            "Whatever its body, the optimiser cannot see inside a closure \
             given to map. Build the fee from expressions.",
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
