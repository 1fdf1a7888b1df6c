// Postage due
//
// Look up the postage of every parcel by its `zone`. A null zone means the
// home town, and matches the rate whose zone is null. A parcel whose zone has
// no rate gets null. Empty text is a zone like any other.
//
// In Spark:
//
//     same_zone = parcels.zone.eqNullSafe(rates.zone)
//     return parcels.join(rates, same_zone, "left").select("parcel", "pence")
//
// parcels (Int64, String):
//
//     parcel  zone
//     1       north
//     2       null
//     3       islands
//
// rates (String, Int64):
//
//     zone     pence
//     north    350
//     null     100
//     islands  900
//
// Expected, in any order (Int64, Int64):
//
//     parcel  pence
//     1       350
//     2       100
//     3       900
//
// Check: cargo course check postage_due
// Hint:  cargo course hint postage_due

use polars::prelude::*;

/// Every `parcel`, with its postage in `pence`.
pub fn postage_due(
    parcels: LazyFrame,
    rates: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
