// Player events
//
// The `body` of each event is a JSON object. It may have a text field
// `track`, and an object `position` with an integer field `ms`. Give those
// two values for every event, with null for one that is missing. Some bodies
// were cut off and are not valid JSON. For those, both values are null.
//
// In Spark:
//
//     body = F.from_json("body", "track string, position struct<ms: long>")
//     parsed = events.withColumn("body", body)
//     return parsed.select("id", "body.track", "body.position.ms")
//
// events (Int64, String):
//
//     id  body
//     1   {"track": "Tide", "position": {"ms": 900}}
//     2   {"track": "Ember"}
//
// Expected, in any order (Int64, String, Int64):
//
//     id  track  ms
//     1   Tide   900
//     2   Ember  null
//
// Check: cargo course check player_events
// Hint:  cargo course hint player_events

use polars::prelude::*;

/// `id`, `track` and `ms`.
pub fn player_events(events: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
