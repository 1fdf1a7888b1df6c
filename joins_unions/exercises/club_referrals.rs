// Club referrals
//
// Members of the book club bring in friends: `referred_by` is the `id` of
// another member. Show every member's `name` and the name of their
// `referrer`, which is null if there was none or that member has left.
//
// In Spark:
//
//     link = F.col("m.referred_by") == F.col("r.id")
//     pairs = members.alias("m").join(members.alias("r"), link, "left")
//     return pairs.select("m.name", F.col("r.name").alias("referrer"))
//
// members (Int64, String, Int64):
//
//     id  name  referred_by
//     1   Ana   null
//     2   Ben   1
//     3   Cleo  1
//     4   Dev   3
//
// Expected, in any order (String, String):
//
//     name  referrer
//     Ana   null
//     Ben   Ana
//     Cleo  Ana
//     Dev   Cleo
//
// Check: cargo course check club_referrals
// Hint:  cargo course hint club_referrals

use polars::prelude::*;

/// Every member's `name`, and the name of their `referrer`.
pub fn club_referrals(members: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
