use polars::prelude::*;
pub fn stock_upsert(
    _stock: LazyFrame,
    _changes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
