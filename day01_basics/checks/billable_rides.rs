use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "neq drops nulls",
            "Nulls in conditions",
            "neq gives null for a ride with no coupon, so the filter drops \
             that ride. Spark's != does the same. Use neq_missing.",
            |inputs| plain_neq(inputs.table("rides")?),
        )
        .mistake(
            "text without lit",
            "Text needs lit",
            "Polars reads a bare \"STAFF\" as the name of a column. Write \
             lit(\"STAFF\") for the text.",
            |inputs| bare_text(inputs.table("rides")?),
        )
}

fn plain_neq(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides.filter(col("coupon").neq(lit("STAFF"))))
}

fn bare_text(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides.filter(col("coupon").neq_missing("STAFF")))
}
