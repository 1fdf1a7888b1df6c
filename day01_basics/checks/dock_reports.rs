use checker::Check;
use polars::error::to_compute_err;
use polars::prelude::*;
use serde::Deserialize;

pub fn check() -> Check {
    Check::default().mistake(
        "fields that are not Option",
        "Missing fields",
        "serde fails on a message whose key is missing or null, unless the \
         field is an Option. Use Option<String> and Option<i64>.",
        |inputs| required_fields(inputs.table("messages")?),
    )
}

fn required_fields(messages: LazyFrame) -> PolarsResult<LazyFrame> {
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
    dock: String,
    free: i64,
}
