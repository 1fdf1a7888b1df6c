// Tidy headers
//
// The names are ordinary Rust strings, so this is a Rust loop and one
// `rename`. No row is read.

use polars::prelude::*;

/// The same rows, under tidy names.
pub fn tidy_headers(mut manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let schema = manifest.collect_schema()?;
    let tidy =
        |name: &PlSmallStr| name.trim().to_lowercase().replace(' ', "_");
    Ok(manifest.rename(
        schema.iter_names(),
        schema.iter_names().map(tidy),
        true,
    ))
}
