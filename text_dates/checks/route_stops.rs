use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a plain split",
        "Splitting",
        "Polars' split looks for its separator as plain text. Spark's takes \
         a regular expression, so use split_regex.",
        |inputs| a_plain_split(inputs.table("routes")?),
    )
}

fn a_plain_split(routes: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops = || col("route").str().split(lit(" *[>/] *")).list();
    Ok(routes.select([
        col("van"),
        stops().first().alias("first"),
        stops().last().alias("last"),
        stops().len().alias("stops"),
    ]))
}
