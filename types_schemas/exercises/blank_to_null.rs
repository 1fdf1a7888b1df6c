use polars::prelude::*;
pub fn blank_to_null(_manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
