// Price history
//
// `history` has each sku's prices, from `since` to `until`. The current row
// has no `until`, and no two rows of a sku have the same. `prices` has
// today's, one for each sku. Where a price is new or differs from the current
// one, end that row `today` and start another. A null price is a price, and a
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
