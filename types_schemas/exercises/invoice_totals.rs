use polars::prelude::*;
pub fn invoice_totals(_lines: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
