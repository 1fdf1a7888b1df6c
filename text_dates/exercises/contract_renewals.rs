use polars::prelude::*;
pub fn contract_renewals(_contracts: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
