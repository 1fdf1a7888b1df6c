// Days between visits
//
// The branch wants to know how often customers come in. Add `days_since`, the
// whole days since that customer's previous visit, and `next_visit`, the date
// of their next one. Each is null where there is no such visit. A customer
// visits at most once a day, and the rows arrive in any order. A null day
// comes before all others.
//
// In Spark:
//
//     by_day = Window.partitionBy("customer").orderBy("day")
//     previous = F.lag("day").over(by_day)
//     return visits.withColumns(
//         {
//             "days_since": F.datediff("day", previous),
//             "next_visit": F.lead("day").over(by_day),
//         }
//     )
//
// visits (String, Date):
//
//     customer  day
//     Ana       2024-03-01
//     Ana       2024-03-04
//     Ana       2024-03-14
//     Ben       2024-03-20
//
// Expected, in any order (String, Date, Int32, Date):
//
//     customer  day         days_since  next_visit
//     Ana       2024-03-01  null        2024-03-04
//     Ana       2024-03-04  3           2024-03-14
//     Ana       2024-03-14  10          null
//     Ben       2024-03-20  null        null
//
// Check: cargo course check days_between_visits
// Hint:  cargo course hint days_between_visits

use polars::prelude::*;

/// Each visit, with `days_since` and `next_visit`.
pub fn days_between_visits(visits: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
