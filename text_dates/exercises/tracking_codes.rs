use polars::prelude::*;
pub fn tracking_codes(_notes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
