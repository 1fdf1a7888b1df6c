use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the cap keeps a null",
            "Nulls in branches",
            "Spark's `least` skips a null fare and gives 1200. Your cap \
             leaves the null in place. `min_horizontal` skips nulls as \
             `least` does.",
            |inputs| null_kept(inputs.table("rides")?),
        )
        .mistake(
            "the discount before the cap",
            "Composing steps",
            "On a long ride, the cap takes a member's discount away again. \
             Apply the discount last: in c(b(a(rides))), a runs first and c \
             last.",
            |inputs| discount_first(inputs.table("rides")?),
        )
        .mistake(
            "every step in one with_columns",
            "Composing steps",
            "The expressions in one `with_columns` cannot see each other's \
             results. Give each rule its own `with_column`.",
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
