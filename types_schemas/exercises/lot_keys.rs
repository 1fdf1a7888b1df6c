use polars::prelude::*;
pub fn lot_keys(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
