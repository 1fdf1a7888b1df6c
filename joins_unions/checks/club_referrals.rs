use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an inner join",
            "Rows with no match",
            "An inner join drops the members who have no referrer. Use \
             left_join.",
            |inputs| referred_only(inputs.table("members")?),
        )
        .mistake(
            "the keys swapped",
            "Key columns",
            "This finds the people whom each member brought in. The left key \
             must be the member's referred_by, and the right key the \
             referrer's id.",
            |inputs| backwards(inputs.table("members")?),
        )
        .mistake(
            "id joined to id",
            "Key columns",
            "With id as both keys, each member matches their own row. The \
             left key must be referred_by, and the right key id.",
            |inputs| own_row(inputs.table("members")?),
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

fn own_row(members: LazyFrame) -> PolarsResult<LazyFrame> {
    let referrers =
        members.clone().select([col("id"), col("name").alias("referrer")]);
    Ok(members
        .left_join(referrers, col("id"), col("id"))
        .select([col("name"), col("referrer")]))
}
