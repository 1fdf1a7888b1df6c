// The charging bill
//
// Each station charges its electric bikes overnight. Its meter reports the
// energy used, in joules, as a 32-bit integer. Add up each station's `total`.
// No reading is null. The port below matched Spark on a small sample, but
// then billed a busy station for negative energy. Write one that is right.
//
// Your plan is checked too. Return one lazy query, with no `collect`, whose
// scan reads only `station` and `joules`.
//
// In Spark:
//
//     return charges.groupBy("station").agg(F.sum("joules").alias("total"))
//
// The port that looks right, and is not:
//
//     let total = col("joules").sum().cast(DataType::Int64);
//     Ok(charges.group_by(["station"]).agg([total.alias("total")]))
//
// charges (String, Date, Int32):
//
//     station  night       joules
//     Quay     2024-03-01  18000000
//     Park     2024-03-01  7000000
//     Quay     2024-03-02  21000000
//
// Expected, in any order (String, Int64):
//
//     station  total
//     Park     7000000
//     Quay     39000000
//
// Check: cargo course check charging_bill
// Hint:  cargo course hint charging_bill

use polars::prelude::*;

/// One row for each `station`, with its `total` in joules.
pub fn charging_bill(charges: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
