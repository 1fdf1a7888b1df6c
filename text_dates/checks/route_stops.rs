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
.mistake("the first row, not the first stop", "Reading the pieces",
            "On their own, first() and last() give the column's first and \
             last rows. For the ends of each row's list, write \
             list().first() and list().last().",
|inputs| ends_of_the_column(inputs.table("routes")?),)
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

fn ends_of_the_column(routes: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops = || col("route").str().split_regex(lit(" *[>/] *"), true);
    Ok(routes.select([
        col("van"),
        stops().first().alias("first"),
        stops().last().alias("last"),
        stops().list().len().alias("stops"),
    ]))
}
