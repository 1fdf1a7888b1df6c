use polars::prelude::*;
pub fn booking_days(_bookings: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
