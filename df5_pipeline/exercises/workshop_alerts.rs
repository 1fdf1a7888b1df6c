// Workshop alerts
//
// A trip raises an alert for its bike's depot in two cases. The alert is
// "late" if the trip took over 120 minutes, and "flat" if it left the battery
// under 10. A trip can raise both alerts, and then has two rows.
//
// Your plan is checked too. Both kinds of alert come from the same join.
// Return one lazy query, with no `collect`, that scans `trips` once and
// `bikes` once.
//
// In Spark:
//
//     hires = trips.join(bikes, "bike").cache()
//     late = hires.filter(F.col("minutes") > 120)
//     flat = hires.filter(F.col("battery") < 10)
//     late = late.select("trip", "depot", F.lit("late").alias("alert"))
//     flat = flat.select("trip", "depot", F.lit("flat").alias("alert"))
//     return late.union(flat)
//
// trips (Int64, String, Int64, Int64):
//
//     trip  bike  minutes  battery
//     1     E1    150      40
//     2     E2    20       5
//     3     E1    15       80
//
// bikes (String, String):
//
//     bike  depot
//     E1    East
//     E2    West
//
// Expected, in any order (Int64, String, String):
//
//     trip  depot  alert
//     1     East   late
//     2     West   flat
//
// Check: cargo course check workshop_alerts
// Hint:  cargo course hint workshop_alerts

use polars::prelude::*;

/// One row for each alert: `trip`, `depot` and `alert`.
pub fn workshop_alerts(
    trips: LazyFrame,
    bikes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
