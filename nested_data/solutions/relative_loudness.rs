// Relative loudness
//
// `list().eval` cannot read `target`, so the subtraction runs on exploded
// rows. They are grouped by a row number, because two albums can have the
// same name. An empty or null list explodes into no rows, so `fill_null`
// takes it from the original column.
//
// For plain arithmetic like this, a job of your own can turn on the Cargo
// feature `list_arithmetic` and subtract the list from `target` directly. The
// course is built without it, and exploding works for any expression.

use polars::prelude::*;

/// `album`, and the list `gains`.
pub fn relative_loudness(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let numbered = albums.with_row_index("row", None);
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let gains = (numbered.clone().explode(cols(["levels"]), inner))
        .group_by(["row"])
        .agg([(col("target") - col("levels")).alias("gains")]);
    Ok(numbered
        .left_join(gains, "row", "row")
        .select([col("album"), col("gains").fill_null(col("levels"))]))
}
