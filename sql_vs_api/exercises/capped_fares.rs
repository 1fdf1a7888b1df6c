// Capped fares
//
// A fare, in cents, comes from three rules, applied in this order:
//
// - A ride costs 100 to unlock, and 15 a minute.
// - No ride costs more than 1200. A bike that never came back has null
//   minutes, and costs the full 1200.
// - A member then gets 100 off. A null `member` is not a member.
//
// The rules change often, and one at a time. Write each as its own function
// that takes a frame and returns a frame, and call the three in order. Use
// the DataFrame API.
//
// In Spark:
//
//     def priced(df: DataFrame) -> DataFrame:
//         return df.withColumn("fare", 100 + F.col("minutes") * 15)
//
//     def capped(df: DataFrame) -> DataFrame:
//         return df.withColumn("fare", F.least("fare", F.lit(1200)))
//
//     def discounted(df: DataFrame) -> DataFrame:
//         off = F.when(F.col("member"), 100).otherwise(0)
//         return df.withColumn("fare", F.col("fare") - off)
//
//     return rides.transform(priced).transform(capped).transform(discounted)
//
// rides (Int64, Int64, Boolean):
//
//     ride  minutes  member
//     1     10       false
//     2     10       true
//     3     90       false
//
// Expected, in any order (Int64, Int64, Boolean, Int64):
//
//     ride  minutes  member  fare
//     1     10       false   250
//     2     10       true    150
//     3     90       false   1200
//
// Check: cargo course check capped_fares
// Hint:  cargo course hint capped_fares

use polars::prelude::*;

/// Each ride, with its `fare` in cents.
pub fn capped_fares(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
