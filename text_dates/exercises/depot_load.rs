use polars::prelude::*;
pub fn depot_load(_scans: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
