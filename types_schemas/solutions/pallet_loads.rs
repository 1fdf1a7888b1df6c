// Pallet loads
//
// In 32 bits, Polars would wrap a large product around to a wrong weight,
// with no error. In 64 bits the product always fits, and `strict_cast` back
// to 32 then fails where Spark does. Polars rounds an integer division down
// and Spark rounds it towards zero, so the code divides the absolute value
// and puts the sign back.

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
