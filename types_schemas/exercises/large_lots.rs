use polars::prelude::*;
pub fn large_lots(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
