// Missing values
//
// Write a report that works on any table. Give one row for each column, with
// its name in `column` and its number of `missing` values. A null is missing.
// In a column of floats, NaN is missing too.
//
// In Spark:
//
//     def missing(name: str, kind: str) -> Column:
//         gap = F.col(name).isNull()
//         if kind in ("float", "double"):
//             gap |= F.isnan(name)
//         return F.count_if(gap)
//
//     counts = manifest.agg(
//         *[missing(*pair) for pair in manifest.dtypes]
//     ).first()
//     rows = list(zip(manifest.columns, counts or [], strict=True))
//     return manifest.sparkSession.createDataFrame(
//         rows, "column string, missing long"
//     )
//
// manifest (String, Int64, Float64):
//
//     farm     bags  moisture
//     La Cima  40    null
//     null     25    10.5
//     null     7     11.0
//
// Expected, in any order (String, Int64):
//
//     column    missing
//     bags      0
//     farm      2
//     moisture  1
//
// Check: cargo course check missing_values
// Hint:  cargo course hint missing_values

use polars::prelude::*;

/// `column` and `missing`, one row for each column.
pub fn missing_values(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
