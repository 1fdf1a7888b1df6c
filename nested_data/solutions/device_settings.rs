// Device settings
//
// A map's key is there at most once, so the first match is the value. The
// first of no matches is null, as a missing key is in Spark.

use polars::prelude::*;

/// `device`, `quality` and `changed`.
pub fn device_settings(devices: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |name| element().struct_().field_by_name(name);
    let wanted =
        field("value").filter(field("key").eq(lit("quality"))).first();
    let quality = col("settings").list().agg(wanted).fill_null(lit("auto"));
    Ok(devices.select([
        col("device"),
        quality.alias("quality"),
        col("settings").list().len().alias("changed"),
    ]))
}
