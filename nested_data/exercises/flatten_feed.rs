// Flatten feed
//
// Flatten the feed into one row for each item that was played. First choose
// the events:
//
// - The same `event` can arrive more than once. Keep only the copy with the
//   highest `seq`. `seq` is unique, and is never null.
// - `context` is JSON text. Leave the event out if its `test` is `true`.
// - `device` comes from `context` too. If there is none, it is the text
//   `unknown`.
// - `country` is the user's country, in capitals.
//
// Then give each of their items a row:
//
// - `place` is the item's position in its event, from 1. Number the items
//   before you leave any out.
// - Leave out an item whose track is null, or whose `ms` is under 1000. Keep
//   one whose `ms` is null.
// - `tags` is the item's distinct tags in lower case, sorted, and joined by
//   `+`. It is null if the list of tags is null.
// - `share` is the item's `ms` divided by the total `ms` of the items that
//   are kept for its event.
//
// In Spark:
//
//     newest = Window.partitionBy("event").orderBy(F.desc("seq"))
//     latest = feed.withColumn("copy", F.row_number().over(newest)).filter(
//         "copy = 1"
//     )
//
//     device = F.get_json_object("context", "$.device")
//     is_test = F.get_json_object("context", "$.test").eqNullSafe("true")
//     events = latest.filter(~is_test).select(
//         "event",
//         F.upper("user.country").alias("country"),
//         F.coalesce(device, F.lit("unknown")).alias("device"),
//         "items",
//     )
//
//     items = (
//         events.select("*", F.posexplode("items").alias("pos", "item"))
//         .select("event", "country", "device", "pos", "item.*")
//         .filter(F.col("track").isNotNull())
//         .filter(F.col("ms").isNull() | (F.col("ms") >= 1000))
//     )
//
//     tags = F.array_sort(F.array_distinct(F.transform("tags", F.lower)))
//     total = F.sum("ms").over(Window.partitionBy("event"))
//     return items.select(
//         "event",
//         "country",
//         "device",
//         (F.col("pos") + 1).alias("place"),
//         "track",
//         F.array_join(tags, "+").alias("tags"),
//         (F.col("ms") / total).alias("share"),
//     )
//
// feed (Int64, Int64, Struct(country: String), String, List(Struct(track:
// String, ms: Int64, tags: List(String)))):
//
//     event  seq  user           context            items
//     1      1    {country: es}  {"device": "car"}  [{track: Tide, ms: 3000, tags: [Live, folk]}, {track: Dusk, ms: 1000, tags: []}]
//     2      2    {country: no}  {"test": true}     [{track: Tide, ms: 5000, tags: []}]
//
// Expected, in any order (Int64, String, String, Int32, String, String,
// Float64):
//
//     event  country  device  place  track  tags       share
//     1      ES       car     1      Tide   folk+live  0.75
//     1      ES       car     2      Dusk   ""         0.25
//
// Check: cargo course check flatten_feed
// Hint:  cargo course hint flatten_feed

use polars::prelude::*;

/// `event`, `country`, `device`, `place`, `track`, `tags` and `share`.
pub fn flatten_feed(feed: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
