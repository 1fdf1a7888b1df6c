// Workshop alerts
//
// Without `cache`, Polars gives each kind of alert its own filtered scan, and
// runs the join twice. Clones of one cached frame share one run of the join.
//
// There is a price: neither filter can now reach the scan. In a real job,
// measure it both ways.

use polars::prelude::*;

/// One row for each alert: `trip`, `depot` and `alert`.
pub fn workshop_alerts(
    trips: LazyFrame,
    bikes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let hires = trips.inner_join(bikes, "bike", "bike").cache();
    let alerts = |name: &str, test: Expr| {
        let columns = [col("trip"), col("depot"), lit(name).alias("alert")];
        hires.clone().filter(test).select(columns)
    };
    let late = alerts("late", col("minutes").gt(120));
    let flat = alerts("flat", col("battery").lt(10));
    concat([late, flat], UnionArgs::default())
}
