// Tracking codes
//
// Customers quote a tracking code somewhere in a note. A code is two capital
// letters and then four digits, such as EX2041. Give each note's `id` and the
// first `code` in it. If a note has no code, give empty text. If the note is
// null, give null.
//
// In Spark:
//
//     code = F.regexp_extract("note", r"[A-Z]{2}\d{4}", 0)
//     return notes.select("id", code.alias("code"))
//
// notes (Int64, String):
//
//     id  note
//     1   Where is EX2041?
//     2   ST0077 and ST0078 are late
//
// Expected, in any order (Int64, String):
//
//     id  code
//     1   EX2041
//     2   ST0077
//
// Check: cargo course check tracking_codes
// Hint:  cargo course hint tracking_codes

use polars::prelude::*;

/// Each note's `id`, and the first tracking `code` in it.
pub fn tracking_codes(notes: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
