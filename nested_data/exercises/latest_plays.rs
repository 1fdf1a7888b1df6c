use polars::prelude::*;
pub fn latest_plays(_plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
