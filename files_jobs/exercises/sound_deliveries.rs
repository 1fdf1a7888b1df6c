// Sound deliveries
//
// Read `deliveries.csv`, which is in `folder` and has a header. `item` is
// text, and `units` should be an integer. Drop each line whose `units` is
// something else, such as "a dozen". An empty field is null, and is no reason
// to drop its line. Empty fields are never in quotes, and the only digits are
// 0 to 9.
//
// In Spark:
//
//     reader = spark.read.schema("item string, units long").format("csv")
//     options = {"header": "true", "mode": "DROPMALFORMED"}
//     return reader.options(**options).load(f"{folder}/deliveries.csv")
//
// folder/deliveries.csv:
//
//     item,units
//     fern,40
//     rose,a dozen
//     ivy,7
//
// Expected, in any order (String, Int64):
//
//     item  units
//     fern  40
//     ivy   7
//
// Check: cargo course check sound_deliveries
// Hint:  cargo course hint sound_deliveries

use std::path::Path;

use polars::prelude::*;

/// The `item` and the integer `units` of each line that is kept.
pub fn sound_deliveries(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
