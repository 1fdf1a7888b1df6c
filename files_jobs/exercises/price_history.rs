// Price history
//
// `history` has every price that each sku has had, from the date `since` to
// the date `until`. A sku's current row has a null `until`. No two rows of
// one sku have the same `until`, so at most one is current. `prices` has
// today's prices, with each sku at most once. `today` is a date as text, such
// as "2024-03-01".
//
// If a sku's price differs from its current one, end the current row today,
// and add a row that starts today. If a sku has no current row, just add one.
// A null price counts as a price, so a change to or from null is a change. A
// sku is never null.
//
// In Spark:
//
//     day = F.to_date(F.lit(today))
//     current = history.filter("until IS NULL").alias("c")
//     same = F.expr("p.sku = c.sku AND p.cents <=> c.cents")
//     fresh = prices.alias("p").join(current, same, "left_anti")
//     marked = history.join(
//         fresh.select("sku", day.alias("ends")), "sku", "left"
//     )
//     closed = marked.withColumn("until", F.coalesce("until", "ends")).drop(
//         "ends"
//     )
//     opened = fresh.withColumn("since", day)
//     return closed.unionByName(opened, allowMissingColumns=True)
//
// history (String, Int64, Date, Date):
//
//     sku  cents  since       until
//     F12  400    2024-01-01  null
//     R07  1200   2024-01-01  null
//
// prices (String, Int64):
//
//     sku  cents
//     F12  450
//     R07  1200
//     I03  300
//
// today: "2024-03-01"
//
// Expected, in any order (String, Int64, Date, Date):
//
//     sku  cents  since       until
//     F12  400    2024-01-01  2024-03-01
//     F12  450    2024-03-01  null
//     I03  300    2024-03-01  null
//     R07  1200   2024-01-01  null
//
// Check: cargo course check price_history
// Hint:  cargo course hint price_history

use polars::prelude::*;

/// The whole new history: `sku`, `cents`, `since` and `until`.
pub fn price_history(
    history: LazyFrame,
    prices: LazyFrame,
    today: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}
