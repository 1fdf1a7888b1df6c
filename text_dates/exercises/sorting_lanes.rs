use polars::prelude::*;
pub fn sorting_lanes(_parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
