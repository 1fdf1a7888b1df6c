// Route stops
//
// Drivers type a route with `>` or `/` between the stops, and any number of
// spaces around those signs. For each van, give its `first` stop, its `last`
// stop, and the number of `stops`. An empty stop counts too, so `Soria>` has
// two.
//
// In Spark:
//
//     stops = F.split("route", " *[>/] *")
//     return routes.select(
//         "van",
//         stops.getItem(0).alias("first"),
//         F.element_at(stops, -1).alias("last"),
//         F.size(stops).alias("stops"),
//     )
//
// routes (Int64, String):
//
//     van  route
//     1    Madrid > Soria > Bilbao
//     2    Vigo/Porto
//
// Expected, in any order (Int64, String, String, Int32):
//
//     van  first   last    stops
//     1    Madrid  Bilbao  3
//     2    Vigo    Porto   2
//
// Check: cargo course check route_stops
// Hint:  cargo course hint route_stops

use polars::prelude::*;

/// `van`, `first`, `last` and `stops`.
pub fn route_stops(routes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
