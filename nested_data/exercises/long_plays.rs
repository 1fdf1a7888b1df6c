use polars::prelude::*;
pub fn long_plays(_sessions: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
