// Shelf labels
//
// A shelf's `label` is always eight characters: the depot in capitals, in
// four places with dots after it, then a dash, then the shelf's number in
// three places with zeros before it. What is too long loses its end. If
// either part is missing, so is the label. No number is negative.
//
// In Spark:
//
//     depot = F.rpad(F.upper("depot"), 4, ".")
//     shelf = F.lpad("shelf", 3, "0")
//     return shelves.select(F.concat(depot, F.lit("-"), shelf).alias("label"))
//
// shelves (String, Int64):
//
//     depot  shelf
//     Vigo   7
//     Ayr    120
//
// Expected, in any order (String):
//
//     label
//     AYR.-120
//     VIGO-007
//
// Check: cargo course check shelf_labels
// Hint:  cargo course hint shelf_labels

use polars::prelude::*;

/// One column, `label`.
pub fn shelf_labels(shelves: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
