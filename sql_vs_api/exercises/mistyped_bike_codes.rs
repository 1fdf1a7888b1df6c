// Mistyped bike codes
//
// Riders report a fault by typing the code on the bike's frame. A real code
// is four digits, 0 to 9, that add up to a multiple of 10. Find the tickets
// whose code is mistyped. A null code was never typed: the test gives null
// for it, and the ticket is left out.
//
// The analysts want this test in their own queries. Write it in Rust,
// register it as `is_valid`, and call it from SQL. You can copy the registry
// and the wrapper from sql_vs_api/src/udf.rs.
//
// In Rust, `code.chars()` gives each character. `c.to_digit(10)` gives
// `Some(7)` for the character 7, and `None` for a character that is not a
// digit. `sum` must be told its type, as in `digits.iter().sum::<u32>()`.
//
// In Spark:
//
//     def is_valid(code: str | None) -> bool | None:
//         if code is None:
//             return None
//         digits = [int(c) for c in code if c in "0123456789"]
//         return len(code) == len(digits) == 4 and sum(digits) % 10 == 0
//
//     faults.sparkSession.udf.register("is_valid", is_valid, "boolean")
//     faults.createOrReplaceTempView("faults")
//     return faults.sparkSession.sql(
//         "SELECT ticket, fault FROM faults WHERE NOT is_valid(code)"
//     )
//
// faults (Int64, String, String):
//
//     ticket  code  fault
//     1       1234  brakes
//     2       1235  chain
//     3       5500  bell
//     4       9021  tyre
//
// Expected, in any order (Int64, String):
//
//     ticket  fault
//     2       chain
//     4       tyre
//
// Check: cargo course check mistyped_bike_codes
// Hint:  cargo course hint mistyped_bike_codes

use std::collections::HashMap;

use polars::prelude::udf::UserDefinedFunction;
use polars::prelude::*;
use polars::sql::FunctionRegistry;
use polars::sql::SQLContext;

/// The `ticket` and `fault` of each report whose code is mistyped.
pub fn mistyped_bike_codes(faults: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
