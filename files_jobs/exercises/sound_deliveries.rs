// Sound deliveries
//
// Read `deliveries.csv`, which has a header. `item` is text and `units` an
// integer. Drop each line whose units are there but are no integer. An empty
// field is null, is never in quotes, and is no reason to drop a line.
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

/// `item` and `units`, from the sound lines.
pub fn sound_deliveries(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
