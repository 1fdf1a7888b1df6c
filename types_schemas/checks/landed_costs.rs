use checker::Check;
use polars::lazy::dsl::max_horizontal;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "all at once",
        "One step after another",
        "Every expression in one with_columns reads the old columns, so \
         margin used the old cents. Compute it in a second call.",
        |inputs| all_at_once(inputs.table("lots")?),
    )
}

fn all_at_once(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let landed = col("cents") + lit(900) * col("bags") + lit(500);
    let cents = max_horizontal([landed, lit(5000)])?;
    let margin = col("cents") - lit(120) * col("bags");
    Ok(lots.with_columns([cents, margin.alias("margin")]))
}
