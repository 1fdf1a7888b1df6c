use polars::prelude::*;
pub fn overdue_parcels(
    _parcels: LazyFrame,
    _today: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}
