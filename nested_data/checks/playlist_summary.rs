use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "false for unknown",
            "Looking inside",
            "If the value is absent and an item is null, array_contains is \
             null.",
            |inputs| false_for_unknown(inputs.table("playlists")?),
        )
        .mistake(
            "a strict get",
            "Looking inside",
            "An empty list has no first item. Pass true to get, or use \
             first.",
            |inputs| a_strict_get(inputs.table("playlists")?),
        )
}

fn false_for_unknown(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = || col("tracks").list();
    Ok(playlists.select([
        col("playlist"),
        tracks().len().alias("length"),
        tracks().first().alias("opener"),
        tracks().last().alias("closer"),
        tracks().contains(lit("Intro"), false).alias("has_intro"),
    ]))
}

fn a_strict_get(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = || col("tracks").list();
    Ok(playlists.select([
        col("playlist"),
        tracks().len().alias("length"),
        tracks().get(lit(0), false).alias("opener"),
        tracks().last().alias("closer"),
        tracks()
            .agg(element().eq(lit("Intro")).any(false))
            .alias("has_intro"),
    ]))
}
