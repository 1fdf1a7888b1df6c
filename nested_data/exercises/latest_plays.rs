// Latest plays
//
// Give each listener's latest play: its time, track and device. Of two at one
// time, take the later track in the alphabet, and then the later device. A
// null comes before any value.
//
// In Spark:
//
//     latest = F.max(F.struct("at", "track", "device")).alias("latest")
//     return (
//         plays.groupBy("listener").agg(latest).select("listener", "latest.*")
//     )
//
// plays (String, Datetime in UTC, String, String):
//
//     listener  at                    track  device
//     Ana       2024-03-01T10:00:00Z  Tide   phone
//     Ana       2024-03-02T09:00:00Z  Ember  car
//     Ben       2024-03-01T08:00:00Z  Dusk   web
//
// Expected, in any order (String, Datetime in UTC, String, String):
//
//     listener  at                    track  device
//     Ana       2024-03-02T09:00:00Z  Ember  car
//     Ben       2024-03-01T08:00:00Z  Dusk   web
//
// Check: cargo course check latest_plays
// Hint:  cargo course hint latest_plays

use polars::prelude::*;

/// `listener`, `at`, `track` and `device`.
pub fn latest_plays(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
