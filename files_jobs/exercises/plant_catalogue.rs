use polars::prelude::*;
use std::path::Path;
pub fn plant_catalogue(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
