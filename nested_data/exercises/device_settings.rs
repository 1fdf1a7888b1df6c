use polars::prelude::*;
pub fn device_settings(_devices: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
