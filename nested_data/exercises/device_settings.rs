// Device settings
//
// Each device has a map of `settings`. In Polars that is a list of structs,
// each with a `key` and a `value`. Give the value of the key `quality`, or
// the text `auto` if that key is missing or its value is null. Also give the
// number of entries in the map, as `changed`.
//
// In Spark:
//
//     quality = F.coalesce(F.col("settings")["quality"], F.lit("auto"))
//     return devices.select(
//         "device",
//         quality.alias("quality"),
//         F.size("settings").alias("changed"),
//     )
//
// devices (String, List(Struct(key: String, value: String)) in any order):
//
//     device  settings
//     phone   [{key: theme, value: dark}, {key: quality, value: high}]
//     car     [{key: volume, value: 7}]
//
// Expected, in any order (String, String, Int32):
//
//     device  quality  changed
//     car     auto     1
//     phone   high     2
//
// Check: cargo course check device_settings
// Hint:  cargo course hint device_settings

use polars::prelude::*;

/// `device`, `quality` and `changed`.
pub fn device_settings(devices: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
