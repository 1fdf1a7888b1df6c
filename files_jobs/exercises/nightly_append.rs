use polars::prelude::*;
use std::path::Path;
pub fn nightly_append(
    _batch: LazyFrame,
    _run: &str,
    _folder: &Path,
) -> PolarsResult<()> {
    todo!()
}
