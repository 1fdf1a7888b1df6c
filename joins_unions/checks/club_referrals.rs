use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an inner join",
            "Rows with no match",
            "An inner join drops the members who have no referrer.",
            |inputs| referred_only(inputs.table("members")?),
        )
        .mistake(
            "the keys swapped",
            "Key columns",
            "This finds whom each member brought in. The member's \
             referred_by must meet the referrer's id.",
            |inputs| backwards(inputs.table("members")?),
        )
}

fn referred_only(members: LazyFrame) -> PolarsResult<LazyFrame> {
    let referrers =
        members.clone().select([col("id"), col("name").alias("referrer")]);
    Ok(members
        .inner_join(referrers, col("referred_by"), col("id"))
        .select([col("name"), col("referrer")]))
}

fn backwards(members: LazyFrame) -> PolarsResult<LazyFrame> {
    let referrers = members
        .clone()
        .select([col("referred_by"), col("name").alias("referrer")]);
    Ok(members
        .left_join(referrers, col("id"), col("referred_by"))
        .select([col("name"), col("referrer")]))
}
