use polars::prelude::*;
pub fn legacy_counts(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
