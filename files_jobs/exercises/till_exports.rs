// Till exports
//
// Read `till.csv`, which is in `folder`, as Spark does when it is given no
// options. The file has no header. Its fields are `receipt`, `cashier` and
// `voucher`, and all are text. An empty field is null, even if it is written
// as `""`. No value has a quote inside it.
//
// In Spark:
//
//     names = ["receipt", "cashier", "voucher"]
//     return spark.read.csv(f"{folder}/till.csv").toDF(*names)
//
// folder/till.csv:
//
//     0041,Ana,SPRING
//     0042,Ben,
//
// Expected, in any order (String, String, String):
//
//     receipt  cashier  voucher
//     0041     Ana      SPRING
//     0042     Ben      null
//
// Check: cargo course check till_exports
// Hint:  cargo course hint till_exports

use std::path::Path;

use polars::prelude::*;

/// The rows of the file: `receipt`, `cashier` and `voucher`.
pub fn till_exports(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
