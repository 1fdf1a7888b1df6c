// Valid postcodes
//
// A valid postcode is exactly five of the digits 0 to 9, and does not start
// with 00. Add a boolean column, `valid`. It is null if the postcode is null.
//
// In Spark:
//
//     valid = F.col("postcode").rlike(r"^(?!00)\d{5}\z")
//     return addresses.withColumn("valid", valid)
//
// addresses (Int64, String):
//
//     parcel  postcode
//     1       28013
//     2       00120
//     3       08001
//     4       2801
//
// Expected, in any order (Int64, String, Boolean):
//
//     parcel  postcode  valid
//     1       28013     true
//     2       00120     false
//     3       08001     true
//     4       2801      false
//
// Check: cargo course check valid_postcodes
// Hint:  cargo course hint valid_postcodes

use polars::prelude::*;

/// Every address, with `valid` at the end.
pub fn valid_postcodes(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
