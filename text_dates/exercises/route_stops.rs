use polars::prelude::*;
pub fn route_stops(_routes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
