// Latest plays
//
// Give the time, the track and the device of each listener's latest play. If
// two plays have the same time, take the one whose track is later in the
// alphabet. If the tracks are the same too, take the later device. A null
// sorts before any other value.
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
