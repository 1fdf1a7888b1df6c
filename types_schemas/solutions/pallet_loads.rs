// Pallet loads
//
// Polars would wrap the product round to a negative weight. In 64 bits it
// cannot, and the strict cast then fails where Spark does.

use polars::prelude::*;

/// `weight`, `pallets` and `loose`.
pub fn pallet_loads(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = || col("bags").cast(DataType::Int64);
    let weight = (bags() * col("grams")).strict_cast(DataType::Int32);
    let signed = |size: Expr| size * bags().sign();
    Ok(lots.select([
        weight.alias("weight"),
        signed(bags().abs() / lit(12)).alias("pallets"),
        signed(bags().abs() % lit(12)).alias("loose"),
    ]))
}
