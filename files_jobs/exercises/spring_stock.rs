use polars::prelude::*;
use std::path::Path;
pub fn spring_stock(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
