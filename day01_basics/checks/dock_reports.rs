use checker::Check;
use polars::error::to_compute_err;
use polars::prelude::*;
use serde::Deserialize;
use serde::de::DeserializeOwned;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "fields that are not Option",
            "Missing fields",
            "serde fails on a message whose key is missing or null, unless \
             the field is an Option. Use Option<String> and Option<i64>.",
            |inputs| parse::<String, i64>(inputs.table("messages")?),
        )
        .mistake(
            "dock is not an Option",
            "Missing fields",
            "A String cannot be null, so serde fails on a message whose dock \
             is missing or null. Declare the field as Option<String>.",
            |inputs| parse::<String, Option<i64>>(inputs.table("messages")?),
        )
}

/// Parses the messages into a struct whose fields have these two types.
fn parse<Dock, Free>(messages: LazyFrame) -> PolarsResult<LazyFrame>
where
    Dock: DeserializeOwned + Into<Option<String>>,
    Free: DeserializeOwned + Into<Option<i64>>,
{
    let mut docks: Vec<Option<String>> = Vec::new();
    let mut free: Vec<Option<i64>> = Vec::new();
    for json in messages.collect()?["json"].str()?.iter().flatten() {
        let report: Report<Dock, Free> =
            serde_json::from_str(json).map_err(to_compute_err)?;
        docks.push(report.dock.into());
        free.push(report.free.into());
    }
    Ok(df!("dock" => docks, "free" => free)?.lazy())
}

#[derive(Deserialize)]
struct Report<Dock, Free> {
    dock: Dock,
    free: Free,
}
