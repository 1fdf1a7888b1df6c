use polars::prelude::*;
pub fn landed_costs(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
