use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "every change applied",
            "Upserts",
            "A batch may change one sku twice. Keep only the change with \
             the highest `seq`.",
            |inputs| {
                every_change_applied(
                    inputs.table("stock")?,
                    inputs.table("changes")?,
                )
            },
        )
        .mistake(
            "a null kind dropped",
            "Upserts",
            "When `kind` is null, `neq` gives null, and the filter drops \
             the change. Use `neq_missing`.",
            |inputs| {
                a_null_kind_dropped(
                    inputs.table("stock")?,
                    inputs.table("changes")?,
                )
            },
        )
}

fn every_change_applied(
    stock: LazyFrame,
    changes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let latest = changes.filter(col("sku").is_not_null());
    let untouched = stock.anti_join(latest.clone(), "sku", "sku");
    let kept = latest
        .filter(col("kind").neq_missing(lit("delete")))
        .select([col("sku"), col("units")]);
    concat([untouched, kept], Default::default())
}

fn a_null_kind_dropped(
    stock: LazyFrame,
    changes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let latest = changes
        .filter(col("sku").is_not_null())
        .filter(col("seq").eq(col("seq").max().over(["sku"])?));
    let untouched = stock.anti_join(latest.clone(), "sku", "sku");
    let kept = latest
        .filter(col("kind").neq(lit("delete")))
        .select([col("sku"), col("units")]);
    concat([untouched, kept], Default::default())
}
