use polars::prelude::*;
pub fn valid_postcodes(_addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
