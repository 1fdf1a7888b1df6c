use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "names written out",
        "Code driven by the schema",
        "Other tables have other columns. Take the names from \
             collect_schema.",
        |inputs| names_written_out(inputs.table("manifest")?),
    )
}

fn names_written_out(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(manifest.rename(["Lot ID", " Farm"], ["lot_id", "farm"], true))
}
