// Overdue parcels
//
// Today's date is a parameter, so a test gives the same result on any day.
// `datediff` ignores the time of day, so `due` becomes a date before it is
// subtracted. The `false` in `total_days` is `fractional`, so the result is a
// whole number.

use polars::prelude::*;

/// `parcel` and `late`, for the overdue parcels.
pub fn overdue_parcels(
    parcels: LazyFrame,
    today: &str,
) -> PolarsResult<LazyFrame> {
    let today = lit(today).str().to_date(Default::default());
    let late = (today - col("due").dt().date()).dt().total_days(false);
    Ok(parcels
        .filter(col("delivered").is_null())
        .select([col("parcel"), late.alias("late")])
        .filter(col("late").gt(2)))
}
