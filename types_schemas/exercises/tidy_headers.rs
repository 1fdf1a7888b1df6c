// Tidy headers
//
// Every exporter names its columns differently. Rename all the columns:
// remove the white space at both ends of the name, put it in lower case, and
// replace each space inside it with `_`. Your code must work on any table,
// with names in any language.
//
// In Spark:
//
//     names = [c.strip().lower().replace(" ", "_") for c in manifest.columns]
//     return manifest.toDF(*names)
//
// manifest (Int64, String):
//
//     Lot ID   Farm
//     1       La Cima
//     2       Kilele
//
// Expected, in any order (Int64, String):
//
//     lot_id  farm
//     1       La Cima
//     2       Kilele
//
// Check: cargo course check tidy_headers
// Hint:  cargo course hint tidy_headers

use polars::prelude::*;

/// The same rows, under tidy names.
pub fn tidy_headers(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
