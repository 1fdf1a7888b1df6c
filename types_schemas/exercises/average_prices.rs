use polars::prelude::*;
pub fn average_prices(_quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
