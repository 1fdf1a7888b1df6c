// Partner feed
//
// Partner shops send lines of fields with `;` between them, never quoted.
// Each partner has its own `layout`, known only when the job runs: a name and
// a type for each field, with commas between fields. The types are `string`,
// `long` and `double`.
//
// Return one typed column for each field. A field is null if it is empty, if
// the line ends before it, or if it should be a number and is not. Spaces
// round a `double` are ignored. They are kept in a `string`, and spoil a
// `long`.
//
// In Spark:
//
//     row = F.from_csv("line", layout, {"sep": ";"}).alias("row")
//     return feed.select(row).select("row.*")
//
// feed (String):
//
//     line
//     Park;12
//     Quay;7
//
// layout: "station string, bikes long"
//
// Expected, in any order (String, Int64):
//
//     station  bikes
//     Park     12
//     Quay     7
//
// Check: cargo course check partner_feed
// Hint:  cargo course hint partner_feed

use polars::prelude::*;

/// The lines, split into the columns that `layout` describes.
pub fn partner_feed(
    feed: LazyFrame,
    layout: &str,
) -> PolarsResult<LazyFrame> {
    todo!()
}
