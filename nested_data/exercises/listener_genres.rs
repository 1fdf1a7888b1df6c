use polars::prelude::*;
pub fn listener_genres(_plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
