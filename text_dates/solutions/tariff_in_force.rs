// Tariff in force
//
// In a job of your own, use Polars' as-of join, `join_asof`, which does all
// of this in one join. It needs the Cargo feature `asof_join`, which the
// course leaves off to keep the build short. "Joins on time" in the lesson's
// README has the code.
//
// Here, `join_where` pairs each parcel with the tariffs that had begun, and
// `sort_by` with `last` picks the newest. `join_where` is an inner join, so
// the left join at the end brings back the parcels that had no tariff.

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
