use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "nulls ignored",
            "Lambdas",
            "If no item passes the test and one is null, Spark's exists gives \
             null. So pass false to any, for its argument ignore_nulls.",
            |inputs| nulls_ignored(inputs.table("sessions")?),
        )
        .mistake(
            "eval for one value",
            "Lambdas",
            "list().eval always gives a list, even if it holds one value. \
             For one true or false in each row, write list().agg in its \
             place.",
            |inputs| eval_for_one_value(inputs.table("sessions")?),
        )
}

fn nulls_ignored(sessions: LazyFrame) -> PolarsResult<LazyFrame> {
    let long_enough = || element().filter(element().gt_eq(30));
    let capped =
        when(long_enough().gt(300)).then(300).otherwise(long_enough());
    let skipped = element().lt(5).any(true);
    Ok(sessions.select([
        col("session"),
        col("seconds").list().eval(capped).alias("paid"),
        col("seconds").list().agg(skipped).alias("skipped"),
    ]))
}

fn eval_for_one_value(sessions: LazyFrame) -> PolarsResult<LazyFrame> {
    let paid = element().filter(element().gt_eq(30)).clip_max(lit(300));
    let skipped = element().lt(5).any(false);
    Ok(sessions.select([
        col("session"),
        col("seconds").list().eval(paid).alias("paid"),
        col("seconds").list().eval(skipped).alias("skipped"),
    ]))
}
