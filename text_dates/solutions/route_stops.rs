// Route stops
//
// `split_regex` is Spark's `split`. Both keep the empty pieces, so a list is
// never empty and its ends always exist.

use polars::prelude::*;

/// `van`, `first`, `last` and `stops`.
pub fn route_stops(routes: LazyFrame) -> PolarsResult<LazyFrame> {
    let stops =
        || col("route").str().split_regex(lit(" *[>/] *"), true).list();
    Ok(routes.select([
        col("van"),
        stops().first().alias("first"),
        stops().last().alias("last"),
        stops().len().alias("stops"),
    ]))
}
