// Postage due
//
// `nulls_equal` is Spark's `eqNullSafe` for every key of the join: a null
// matches a null and nothing else. It needs no stand-in value that could
// collide with a real one.

use polars::prelude::*;

/// Every `parcel`, with its postage in `pence`.
pub fn postage_due(
    parcels: LazyFrame,
    rates: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args =
        JoinArgs { nulls_equal: true, ..JoinArgs::new(JoinType::Left) };
    Ok(parcels
        .join(rates, [col("zone")], [col("zone")], args)
        .select([col("parcel"), col("pence")]))
}
