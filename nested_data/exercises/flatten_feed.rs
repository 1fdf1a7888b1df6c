use polars::prelude::*;
pub fn flatten_feed(_feed: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
