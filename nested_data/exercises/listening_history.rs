use polars::prelude::*;
pub fn listening_history(_plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
