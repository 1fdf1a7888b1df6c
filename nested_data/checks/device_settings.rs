use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "the first entry",
        "Maps",
        "The first entry of a map can have any key. Filter the entries by \
         their key before you take the first.",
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
