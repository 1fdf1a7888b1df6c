use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "neq drops nulls",
            "Nulls in conditions",
            "Whether a null differs from STAFF is unknown, so the filter \
             drops the ride. Spark's != does the same.",
            |inputs| plain_neq(inputs.table("rides")?),
        )
        .mistake(
            "text without lit",
            "Text needs lit",
            "Polars reads a bare string as the name of a column.",
            |inputs| bare_text(inputs.table("rides")?),
        )
}

fn plain_neq(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides.filter(col("coupon").neq(lit("STAFF"))))
}

fn bare_text(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rides.filter(col("coupon").neq_missing("STAFF")))
}
