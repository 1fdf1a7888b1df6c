// Device settings
//
// A key is in a map at most once, so the first value that passes the filter
// is the only one. If none passes, `first` gives null, as Spark does for a
// missing key. `fill_null` then does the work of `coalesce`.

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
