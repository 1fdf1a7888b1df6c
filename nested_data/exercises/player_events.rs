use polars::prelude::*;
pub fn player_events(_events: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
