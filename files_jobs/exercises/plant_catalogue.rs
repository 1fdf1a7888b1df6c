// Plant catalogue
//
// `catalogue.jsonl`, in `folder`, has one JSON object on each line. Its keys
// are the text `name`, the integer `height` and the boolean `hardy`. A line
// leaves out any key whose value is not known.
//
// Give the `name` and `height` of each plant whose name starts with "Rosa".
// Leave a plant out if `hardy` is false, but keep it if `hardy` is not known.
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

/// The `name` and `height` of each rose that may be hardy.
pub fn plant_catalogue(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
