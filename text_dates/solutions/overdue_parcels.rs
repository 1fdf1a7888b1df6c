// Overdue parcels
//
// Because the day is a parameter, this can be tested on any day. `datediff`
// counts midnights, so both sides are dates before they are subtracted.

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
