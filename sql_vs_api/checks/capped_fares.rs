use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the cap keeps a null",
            "Nulls in branches",
            "Spark's least skips a null and gives 1200. A cap that only \
             replaces larger fares leaves the null in place.",
            |inputs| null_kept(inputs.table("rides")?),
        )
        .mistake(
            "the discount before the cap",
            "Composing steps",
            "The cap then takes the discount back from a member on a long \
             ride. In c(b(a(rides))), a runs first.",
            |inputs| discount_first(inputs.table("rides")?),
        )
        .mistake(
            "every step in one with_columns",
            "Composing steps",
            "Expressions in one with_columns all see the input, not each \
             other's results. Give each step its own call.",
            |inputs| all_at_once(inputs.table("rides")?),
        )
}

fn null_kept(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = lit(100) + col("minutes") * lit(15);
    let off = when(col("member")).then(lit(100)).otherwise(lit(0));
    let capped =
        when(price.clone().gt(1200)).then(lit(1200)).otherwise(price);
    Ok(rides.with_column((capped - off).alias("fare")))
}

fn discount_first(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = lit(100) + col("minutes") * lit(15);
    let off = when(col("member")).then(lit(100)).otherwise(lit(0));
    let fare = price - off;
    let capped = when(fare.clone().lt(1200)).then(fare).otherwise(lit(1200));
    Ok(rides.with_column(capped.alias("fare")))
}

fn all_at_once(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = lit(100) + col("minutes") * lit(15);
    let off = when(col("member")).then(lit(100)).otherwise(lit(0));
    let capped =
        when(col("fare").lt(1200)).then(col("fare")).otherwise(lit(1200));
    Ok(rides
        .with_columns([price.alias("fare"), (capped - off).alias("fare")]))
}
