// Average prices
//
// A decimal quotient has only the places of its operands, so the sum gets
// plenty before it is divided. Then it is rounded once, as Spark rounds.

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
