use polars::prelude::*;
use std::path::Path;
pub fn sound_deliveries(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
