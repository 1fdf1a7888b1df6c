// Relative loudness
//
// The row index is the key, since names may repeat. Empty and null lists
// leave no rows to gather, so they come back from the original column.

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
