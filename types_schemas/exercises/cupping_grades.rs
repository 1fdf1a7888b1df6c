use polars::prelude::*;
pub fn cupping_grades(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
