use polars::prelude::*;
use std::path::Path;
pub fn range_archive(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
