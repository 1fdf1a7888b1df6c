use polars::prelude::*;
use std::path::Path;
pub fn incremental_load(
    _landing: LazyFrame,
    _run: &str,
    _folder: &Path,
) -> PolarsResult<()> {
    todo!()
}
