// Supplier prices
//
// You work for a chain of garden centres. Read the supplier's `prices.csv`,
// which is in `folder`. It has a header, `;` between the fields, and `-` for
// a value that is not known. `sku`, a product's code, is text. So is `plant`,
// and `price` is a float.
//
// In Spark:
//
//     schema = "sku string, plant string, price double"
//     reader = spark.read.option("header", True).option("sep", ";")
//     return reader.option("nullValue", "-").csv(f"{folder}/prices.csv", schema)
//
// folder/prices.csv:
//
//     sku;plant;price
//     F12;Fern;4.5
//     R07;Rose, red;12.0
//
// Expected, in any order (String, String, Float64):
//
//     sku  plant      price
//     F12  Fern       4.5
//     R07  Rose, red  12.0
//
// Check: cargo course check supplier_prices
// Hint:  cargo course hint supplier_prices

use std::path::Path;

use polars::prelude::*;

/// The rows of the file: `sku`, `plant` and `price`.
pub fn supplier_prices(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
