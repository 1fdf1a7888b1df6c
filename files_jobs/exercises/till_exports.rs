use polars::prelude::*;
use std::path::Path;
pub fn till_exports(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
