// Partner feed
//
// Partner shops send lines of fields, with `;` between the fields and no
// quotes. Each partner has its own `layout`, which is known only when the job
// runs. It lists a name and a type for each field, with commas between the
// fields. The types are `string`, `long` and `double`.
//
// Return one column of the right type for each field. A field is null if it
// is empty, if the line ends before it, or if it should be a number and is
// not. Spaces around a `double` are ignored. Spaces in a `string` are kept. A
// `long` with spaces around it is null.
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
