// Dock reports
//
// Each docking station reports in JSON. Parse every message into a serde
// struct of your own, and return its `dock` (text) and `free` (a whole
// number). A key that is missing or null gives null, and other keys are
// ignored. Every message is a JSON object, and those two keys hold nothing of
// another type.
//
// In Spark:
//
//     report = F.from_json("json", "dock string, free long").alias("report")
//     return messages.select(report).select("report.*")
//
// messages (String):
//
//     json
//     {"dock": "Park", "free": 4}
//     {"dock": "Quay", "free": 0}
//
// Expected, in any order (String, Int64):
//
//     dock  free
//     Park  4
//     Quay  0
//
// Check: cargo course check dock_reports
// Hint:  cargo course hint dock_reports

use polars::error::to_compute_err;
use polars::prelude::*;
use serde::Deserialize;

/// The `dock` and `free` of each message.
pub fn dock_reports(messages: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
