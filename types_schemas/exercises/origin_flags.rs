use polars::prelude::*;
pub fn origin_flags(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
