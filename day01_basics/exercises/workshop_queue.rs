// Workshop queue
//
// Register `bikes` as a view, and use SQL to list the bikes that are not
// retired. The bike that was serviced longest ago comes first, and one that
// was never serviced (null) comes before that. If two were serviced on the
// same day, the lower `bike` number comes first, and a null number is the
// lowest.
//
// In Spark:
//
//     bikes.createOrReplaceTempView("bikes")
//     return bikes.sparkSession.sql("""
//         SELECT bike, serviced FROM bikes WHERE NOT retired
//         ORDER BY serviced, bike
//     """)
//
// bikes (Int64, Date, Boolean):
//
//     bike  serviced    retired
//     1     2024-05-02  false
//     2     2023-11-20  true
//     3     2024-01-15  false
//
// Expected, in this order (Int64, Date):
//
//     bike  serviced
//     3     2024-01-15
//     1     2024-05-02
//
// Check: cargo course check workshop_queue
// Hint:  cargo course hint workshop_queue

use polars::prelude::*;
use polars::sql::SQLContext;

/// `bike` and `serviced`, in the order that the workshop takes them.
pub fn workshop_queue(bikes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
