use polars::prelude::*;
pub fn relative_loudness(_albums: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
