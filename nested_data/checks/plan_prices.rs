use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "no default",
        "Maps",
        "Without a default, replace_strict fails on a key that it \
             lacks. Spark gives null.",
        |inputs| no_default(inputs.table("accounts")?),
    )
}

fn no_default(accounts: LazyFrame) -> PolarsResult<LazyFrame> {
    let plans = Series::new("".into(), ["free", "solo", "family"]);
    let prices = Series::new("".into(), [0, 999, 1599]);
    let cents = col("plan").replace_strict(
        lit(plans).implode(true),
        lit(prices).implode(true),
        None,
        Some(DataType::Int32),
    );
    Ok(accounts.with_column(cents.alias("cents")))
}
