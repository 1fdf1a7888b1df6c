use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a float",
            "Money",
            "Polars' mean gives a float, and Spark's avg of decimals gives \
             a decimal with four more places. Divide the sum by the count \
             instead.",
            |inputs| a_float(inputs.table("quotes")?),
        )
        .mistake(
            "too few places",
            "Money",
            "The quotient has only the two places of the sum, so the rest \
             are lost before round sees them. Cast the sum to Decimal(38, \
             20) before you divide.",
            |inputs| too_few_places(inputs.table("quotes")?),
        )
        .mistake(
            "rounded as a float",
            "Money",
            "A float can be stored as slightly less than an exact half, and \
             it then rounds down. Divide and round as decimals.",
            |inputs| rounded_as_a_float(inputs.table("quotes")?),
        )
}

fn a_float(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(quotes
        .group_by(["origin"])
        .agg([col("price").mean().alias("average")]))
}

fn too_few_places(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let total = col("price").sum();
    let count = when(col("price").count().gt(0))
        .then(col("price").count())
        .otherwise(lit(NULL));
    let average = (total / count)
        .round(6, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 6));
    Ok(quotes.group_by(["origin"]).agg([average.alias("average")]))
}

fn rounded_as_a_float(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let average = (col("price").mean())
        .round(6, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 6));
    Ok(quotes.group_by(["origin"]).agg([average.alias("average")]))
}
