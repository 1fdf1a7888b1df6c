use polars::prelude::*;
pub fn tidy_headers(_manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
