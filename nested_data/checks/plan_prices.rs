use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "no default",
        "Maps",
        "Without a default, replace_strict fails on a plan that is not in \
         its list. Spark gives null, so pass Some(lit(NULL)) as the third \
         argument.",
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
