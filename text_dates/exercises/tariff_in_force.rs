use polars::prelude::*;
pub fn tariff_in_force(
    _parcels: LazyFrame,
    _tariffs: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
