// Average prices
//
// Give the `average` price of each origin, as a decimal with six places.
// Round a half away from zero. If all of an origin's prices are null, so is
// its average.
//
// In Spark:
//
//     return quotes.groupBy("origin").agg(F.avg("price").alias("average"))
//
// quotes (String, Decimal(10, 2)):
//
//     origin  price
//     Peru    4.15
//     Peru    4.20
//     Peru    4.30
//     Kenya   6.05
//
// Expected, in any order (String, Decimal(14, 6)):
//
//     origin  average
//     Kenya   6.050000
//     Peru    4.216667
//
// Check: cargo course check average_prices
// Hint:  cargo course hint average_prices

use polars::prelude::*;

/// `origin`, and `average` with six places.
pub fn average_prices(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
