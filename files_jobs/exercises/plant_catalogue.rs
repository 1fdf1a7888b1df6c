// Plant catalogue
//
// `catalogue.jsonl` has one object a line, which leaves out what it does not
// know. Read the text `name`, the integer `height` and the boolean `hardy`.
// Give the `name` and `height` of the plants whose name starts with Rosa,
// unless they are known not to be hardy.
//
// In Spark:
//
//     reader = spark.read.schema("name string, height long, hardy boolean")
//     plants = reader.json(f"{folder}/catalogue.jsonl").fillna({"hardy": True})
//     roses = plants.filter(F.col("name").startswith("Rosa") & F.col("hardy"))
//     return roses.drop("hardy")
//
// folder/catalogue.jsonl:
//
//     {"name": "Rosa canina", "height": 300, "hardy": true}
//     {"name": "Rosa banksiae", "height": 600, "hardy": false}
//     {"name": "Hedera helix", "height": 900, "hardy": true}
//
// Expected, in any order (String, Int64):
//
//     name         height
//     Rosa canina  300
//
// Check: cargo course check plant_catalogue
// Hint:  cargo course hint plant_catalogue

use std::path::Path;

use polars::prelude::*;

/// `name` and `height`.
pub fn plant_catalogue(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
