// Club referrals
//
// The table plays two parts. Polars has no table aliases, so rename the
// column in the copy that plays the referrer. A left join keeps the members
// whom nobody referred.

use polars::prelude::*;

/// Every member's `name`, and the name of their `referrer`.
pub fn club_referrals(members: LazyFrame) -> PolarsResult<LazyFrame> {
    let referrers =
        members.clone().select([col("id"), col("name").alias("referrer")]);
    Ok(members
        .left_join(referrers, col("referred_by"), col("id"))
        .select([col("name"), col("referrer")]))
}
