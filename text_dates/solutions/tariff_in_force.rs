// Tariff in force
//
// `join_where` finds the tariffs that had begun, and `sort_by` with `last`
// picks the newest. It is an inner join, so a left join brings back the
// parcels that it lost.

use polars::prelude::*;

/// Every `parcel`, with its `cents`.
pub fn tariff_in_force(
    parcels: LazyFrame,
    tariffs: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let begun =
        parcels.clone().join_builder().with(tariffs).join_where(vec![
            col("zone").eq(col("zone_right")),
            col("sent").gt_eq(col("since")),
        ]);
    let newest = col("cents").sort_by(["since"], Default::default()).last();
    let prices = begun.group_by(["parcel"]).agg([newest]);
    Ok(parcels.select([col("parcel")]).left_join(prices, "parcel", "parcel"))
}
