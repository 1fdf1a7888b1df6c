// Club referrals
//
// The table is used twice: once for the members, and once for their
// referrers. Polars has no table aliases, so the second copy renames `name`
// to `referrer` before the join. A left join keeps the members whom nobody
// referred.

use polars::prelude::*;

/// Every member's `name`, and the name of their `referrer`.
pub fn club_referrals(members: LazyFrame) -> PolarsResult<LazyFrame> {
    let referrers =
        members.clone().select([col("id"), col("name").alias("referrer")]);
    Ok(members
        .left_join(referrers, col("referred_by"), col("id"))
        .select([col("name"), col("referrer")]))
}
