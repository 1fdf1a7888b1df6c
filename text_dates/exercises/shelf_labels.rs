// Shelf labels
//
// Give each shelf a `label` of exactly eight characters, such as `AYR.-007`.
// The first four are the depot in capitals, padded on the right with dots.
// Then comes a dash. The last three are the shelf's number, padded on the
// left with zeros. If a part is too long, keep its start. If either part is
// null, so is the label. No shelf number is negative.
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
