use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "an inner join",
        "Joins on time",
        "join_where is an inner join, so it drops a parcel that has no \
         tariff. Left-join its result back to the parcels.",
        |inputs| {
            an_inner_join(inputs.table("parcels")?, inputs.table("tariffs")?)
        },
    )
}

fn an_inner_join(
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
    Ok(parcels.select([col("parcel")]).inner_join(prices, "parcel", "parcel"))
}
