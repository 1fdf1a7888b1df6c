use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "only the left key",
            "Key columns",
            "Polars' full join keeps both keys. The left one is null for a \
             book that only the count has.",
            |inputs| port(inputs.table("ledger")?, inputs.table("counted")?),
        )
        .mistake(
            "neq drops one-sided rows",
            "Rows with no match",
            "A book in only one table has a null number, so neq gives null \
             and the filter drops it.",
            |inputs| {
                plain_neq(inputs.table("ledger")?, inputs.table("counted")?)
            },
        )
}

fn port(ledger: LazyFrame, counted: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(ledger
        .full_join(counted, col("isbn"), col("isbn"))
        .filter(col("expected").neq_missing(col("found")))
        .select([col("isbn"), col("expected"), col("found")]))
}

fn plain_neq(
    ledger: LazyFrame,
    counted: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = JoinArgs::new(JoinType::Full)
        .with_coalesce(JoinCoalesce::CoalesceColumns);
    Ok(ledger
        .join(counted, [col("isbn")], [col("isbn")], args)
        .filter(col("expected").neq(col("found")))
        .select([col("isbn"), col("expected"), col("found")]))
}
