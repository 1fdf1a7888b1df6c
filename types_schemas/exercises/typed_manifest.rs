// Typed manifest
//
// Every column of the manifest is text. Turn `bags` into an integer and
// `organic` into a boolean, as Spark's `try_cast` does, with null for text
// that does not fit. Spark ignores spaces, tabs and line ends around the
// text. It reads t, true, y, yes and 1 as true, and f, false, n, no and 0 as
// false, in upper or lower case.
//
// In Spark:
//
//     return manifest.select(
//         F.col("bags").try_cast("long"), F.col("organic").try_cast("boolean")
//     )
//
// manifest (String, String):
//
//     bags  organic
//     40    true
//     25    false
//     many  maybe
//
// Expected, in any order (Int64, Boolean):
//
//     bags  organic
//     null  null
//     25    false
//     40    true
//
// Check: cargo course check typed_manifest
// Hint:  cargo course hint typed_manifest

use polars::prelude::*;

/// `bags` and `organic`, in their types.
pub fn typed_manifest(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
