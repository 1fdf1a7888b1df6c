use polars::prelude::*;
pub fn artist_cards(_artists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
