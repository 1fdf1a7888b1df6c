// Dock reports
//
// The struct is the schema. An `Option` field is a nullable column: serde
// gives `None` for a key that is missing or null, and skips keys that the
// struct lacks. `?` passes a broken message on as an error. Polars stores
// columns, so each field goes to a vector of its own.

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
