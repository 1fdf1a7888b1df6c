use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a product that wraps",
            "Integers",
            "When a product does not fit in 32 bits, Polars wraps around \
             with no error, and Spark fails. Multiply as Int64, then \
             strict_cast to Int32.",
            |inputs| a_product_that_wraps(inputs.table("lots")?),
        )
        .mistake(
            "rounding down",
            "Integers",
            "Polars rounds an integer division down, so -7 / 12 is -1. \
             Spark rounds towards zero, and gives 0. Divide abs(), and \
             multiply by sign().",
            |inputs| rounding_down(inputs.table("lots")?),
        )
        .mistake(
            "a remainder that is never negative",
            "Integers",
            "In Polars, -25 % 12 is 11. In Spark it is -1, with the sign \
             of the bags. Take the remainder of abs(), and multiply by \
             sign().",
            |inputs| a_remainder_never_negative(inputs.table("lots")?),
        )
}

fn a_product_that_wraps(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = || col("bags").cast(DataType::Int64);
    let weight = col("bags") * col("grams");
    let signed = |size: Expr| size * bags().sign();
    Ok(lots.select([
        weight.alias("weight"),
        signed(bags().abs() / lit(12)).alias("pallets"),
        signed(bags().abs() % lit(12)).alias("loose"),
    ]))
}

fn rounding_down(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = || col("bags").cast(DataType::Int64);
    let weight = (bags() * col("grams")).strict_cast(DataType::Int32);
    Ok(lots.select([
        weight.alias("weight"),
        (bags() / lit(12)).alias("pallets"),
        (bags() % lit(12)).alias("loose"),
    ]))
}

fn a_remainder_never_negative(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = || col("bags").cast(DataType::Int64);
    let weight = (bags() * col("grams")).strict_cast(DataType::Int32);
    Ok(lots.select([
        weight.alias("weight"),
        (bags().abs() / lit(12) * bags().sign()).alias("pallets"),
        (bags() % lit(12)).alias("loose"),
    ]))
}
