// Tidy headers
//
// Every exporter heads its columns differently. Rename them all: no white
// space at the ends, lower case, and `_` for each space inside. It must work
// on any table, in any language.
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
