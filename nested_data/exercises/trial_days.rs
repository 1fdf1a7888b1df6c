use polars::prelude::*;
pub fn trial_days(_trials: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
