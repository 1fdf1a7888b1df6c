use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "an outer explode",
        "Spreading",
        "Spark's explode gives no row for an empty list or a null list. Set \
         empty_as_null and keep_nulls to false.",
        |inputs| an_outer_explode(inputs.table("playlists")?),
    )
}

fn an_outer_explode(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: true, keep_nulls: true };
    Ok(playlists
        .explode(cols(["tracks"]), inner)
        .group_by([col("tracks").alias("track")])
        .agg([len().alias("count")]))
}
