use polars::prelude::*;
pub fn moisture_readings(_readings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
