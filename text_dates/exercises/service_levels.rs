use polars::prelude::*;
pub fn service_levels(
    _scans: LazyFrame,
    _promises: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
