use polars::prelude::*;
pub fn missing_values(_manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
