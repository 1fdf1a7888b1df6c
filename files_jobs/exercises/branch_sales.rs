use polars::prelude::*;
use std::path::Path;
pub fn branch_sales(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
