use polars::prelude::*;
pub fn pallet_loads(_lots: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
