// Route stops
//
// `split_regex` is Spark's `split`. Its `true` is `strict`, which makes an
// invalid pattern an error. Both engines keep the empty pieces, so every list
// has a first and a last item. `stops` is a closure with no parameters: each
// call builds the expression again, which saves a `clone`.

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
