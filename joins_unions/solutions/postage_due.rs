// Postage due
//
// `nulls_equal: true` is Spark's `eqNullSafe`: a null key matches a null key,
// and nothing else. It is safer than replacing the nulls with some text,
// because a real zone might have that text as its name.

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
