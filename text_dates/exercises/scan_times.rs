use polars::prelude::*;
pub fn scan_times(_scans: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
