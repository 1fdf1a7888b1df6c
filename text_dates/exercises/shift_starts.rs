use polars::prelude::*;
pub fn shift_starts(_shifts: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
