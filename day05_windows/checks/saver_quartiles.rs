use checker::Check;
use polars::prelude::*;
use shared::recipes::row_number;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "scaling the position",
            "Ranks",
            "position * 4 / rows splits six savers into 2, 1, 2 and 1. \
             ntile gives the spare rows to the first groups: 2, 2, 1 and 1.",
            |inputs| scaled(inputs.table("savers")?),
        )
        .mistake(
            "one spare row for two groups",
            "Ranks",
            "The first two groups can take one spare row each. So the \
             second group ends at size * 2 plus at most 2 spare rows: write \
             clip_max(lit(2)) there.",
            |inputs| with_spare_limits(inputs.table("savers")?, [1, 1, 3]),
        )
        .mistake(
            "three spare rows for two groups",
            "Ranks",
            "Four groups can leave three spare rows, and the first two \
             groups take only one each. Where the second group ends, limit \
             the spare rows with clip_max(lit(2)).",
            |inputs| with_spare_limits(inputs.table("savers")?, [1, 3, 3]),
        )
}

fn scaled(savers: LazyFrame) -> PolarsResult<LazyFrame> {
    let richest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last(true);
    let position = row_number(col("account")) - lit(1);
    let quartile = (position * lit(4)).floor_div(len()) + lit(1);
    Ok(savers
        .sort(["balance", "account"], richest_first)
        .with_column(quartile.alias("quartile")))
}

/// `limits` holds the most spare rows that the first one, two and three groups
/// may take between them. The right limits are 1, 2 and 3.
fn with_spare_limits(
    savers: LazyFrame,
    limits: [i64; 3],
) -> PolarsResult<LazyFrame> {
    let richest_first = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    let rows = || len().cast(DataType::Int64);
    let mut quartile = lit(1);
    for (groups, limit) in (1_i64..).zip(limits) {
        let spare = (rows() % lit(4)).clip_max(lit(limit));
        let boundary = rows().floor_div(lit(4)) * lit(groups) + spare;
        let is_past = row_number(col("account")).gt(boundary);
        quartile = quartile + is_past.cast(DataType::Int64);
    }
    Ok(savers
        .sort(["balance", "account"], richest_first)
        .with_column(quartile.alias("quartile")))
}
