use polars::prelude::*;
pub fn weekly_volumes(_parcels: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
