use polars::prelude::*;
pub fn contract_report(
    _delivery: LazyFrame,
    _origins: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
