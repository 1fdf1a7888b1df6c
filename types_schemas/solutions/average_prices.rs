// Average prices
//
// `mean` would give a float, so the code divides the sum by the count. A
// quotient has only as many places as its inputs, so the sum is cast to 20
// places first, and the result is rounded to six. Dividing a decimal by zero
// is an error, so a count of 0 becomes null.

use polars::prelude::*;

/// `origin`, and `average` with six places.
pub fn average_prices(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("price").sum().cast(DataType::Decimal(38, 20));
    let count = when(col("price").count().gt(0))
        .then(col("price").count())
        .otherwise(lit(NULL));
    let average = (total / count)
        .round(6, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 6));
    Ok(quotes.group_by(["origin"]).agg([average.alias("average")]))
}
