use polars::prelude::*;
pub fn phone_digits(_recipients: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
