use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "only the left key",
            "Key columns",
            "Polars' full join keeps both keys, and the left one is null for \
             a book that is not in the ledger. JoinCoalesce::CoalesceColumns \
             merges them.",
            |inputs| port(inputs.table("ledger")?, inputs.table("counted")?),
        )
        .mistake(
            "neq drops one-sided rows",
            "Rows with no match",
            "A book that is in only one table has null for the other number. \
             neq then gives null, and the filter drops the book. Use \
             neq_missing.",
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
