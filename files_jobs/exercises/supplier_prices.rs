use polars::prelude::*;
use std::path::Path;
pub fn supplier_prices(_folder: &Path) -> PolarsResult<LazyFrame> {
    todo!()
}
