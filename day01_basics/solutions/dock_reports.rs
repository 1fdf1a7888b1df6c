// Dock reports
//
// The struct plays the part of the schema. Its fields are `Option`s, so serde
// gives `None` for a key that is missing or null. It ignores the keys that
// the struct does not have. `map_err` converts serde's error to a Polars
// error, so that `?` can return it.
//
// Polars stores columns and not rows, so each field is pushed to a `Vec` of
// its own, and `df!` makes a column of each.

use polars::error::to_compute_err;
use polars::prelude::*;
use serde::Deserialize;

/// The `dock` and `free` of each message.
pub fn dock_reports(messages: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut docks = Vec::new();
    let mut free = Vec::new();
    for json in messages.collect()?["json"].str()?.iter().flatten() {
        let report: Report =
            serde_json::from_str(json).map_err(to_compute_err)?;
        docks.push(report.dock);
        free.push(report.free);
    }
    Ok(df!("dock" => docks, "free" => free)?.lazy())
}

#[derive(Deserialize)]
struct Report {
    dock: Option<String>,
    free: Option<i64>,
}
