// Till exports
//
// Read `till.csv` as Spark does with no options. There is no header, and the
// fields are `receipt`, `cashier` and `voucher`, all text. An empty field is
// null, whether or not it is in quotes. No field holds a quote.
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

/// `receipt`, `cashier` and `voucher`.
pub fn till_exports(folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
