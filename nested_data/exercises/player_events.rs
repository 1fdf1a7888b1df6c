// Player events
//
// The player sends a JSON object as the `body` of each event. It may have the
// text `track`, and under `position` the integer `ms`. Some bodies were cut
// off on the way: they have neither. Keep every event.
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
