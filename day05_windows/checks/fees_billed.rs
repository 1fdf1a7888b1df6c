use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "sum alone",
            "Nulls in sums",
            "When every fee is null, the sum is 0 in Polars and null in \
             Spark. Use when to give null if count() is 0.",
            |inputs| plain_sum(inputs.table("fees")?),
        )
        .mistake(
            "every zero made null",
            "Nulls in sums",
            "Fees can add up to a real 0, which must stay 0. Test count(), \
             the number of fees, and not their sum.",
            |inputs| zero_to_null(inputs.table("fees")?),
        )
}

fn plain_sum(fees: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(fees.group_by(["account"]).agg([col("fee").sum().alias("billed")]))
}

fn zero_to_null(fees: LazyFrame) -> PolarsResult<LazyFrame> {
    let billed = when(col("fee").sum().neq(0))
        .then(col("fee").sum())
        .otherwise(lit(NULL));
    Ok(fees.group_by(["account"]).agg([billed.alias("billed")]))
}
