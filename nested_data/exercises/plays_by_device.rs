use polars::prelude::*;
pub fn plays_by_device(_plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
