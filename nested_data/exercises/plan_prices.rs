use polars::prelude::*;
pub fn plan_prices(_accounts: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
