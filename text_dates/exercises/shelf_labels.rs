use polars::prelude::*;
pub fn shelf_labels(_shelves: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
