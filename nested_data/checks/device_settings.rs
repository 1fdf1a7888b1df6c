use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "the first entry",
        "Maps",
        "A map's entries are in no order. Find the one by its key.",
        |inputs| the_first_entry(inputs.table("devices")?),
    )
}

fn the_first_entry(devices: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |name| element().struct_().field_by_name(name);
    let wanted = field("value").first();
    let quality = col("settings").list().agg(wanted).fill_null(lit("auto"));
    Ok(devices.select([
        col("device"),
        quality.alias("quality"),
        col("settings").list().len().alias("changed"),
    ]))
}
