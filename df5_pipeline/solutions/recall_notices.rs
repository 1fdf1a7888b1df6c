// Recall notices
//
// Both joins take their key from `trips`, so either order gives the same
// rows. The join to `recalls` goes first, because it discards the most. The
// join to `phones` adds no column that we use, but it must stay: a rider with
// two phones gets two notices.

use polars::prelude::*;

/// One row for each `fault` that causes notices, with its `notices`.
pub fn recall_notices(
    trips: LazyFrame,
    phones: LazyFrame,
    recalls: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(trips
        .inner_join(recalls, "bike", "bike")
        .left_join(phones, "rider", "rider")
        .group_by(["fault"])
        .agg([len().alias("notices")]))
}
