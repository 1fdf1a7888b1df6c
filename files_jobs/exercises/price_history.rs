use polars::prelude::*;
pub fn price_history(
    _history: LazyFrame,
    _prices: LazyFrame,
    _today: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}
