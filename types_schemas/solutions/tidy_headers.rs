// Tidy headers
//
// Column names are ordinary strings, so Rust's own methods tidy them, and no
// row is read. `PlSmallStr` is Polars' type for a name. `map(tidy)` calls the
// closure on each name, as a list comprehension would. The `true` in `rename`
// is `strict`, which makes an unknown old name an error.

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
