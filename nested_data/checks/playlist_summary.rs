use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "false for unknown",
            "Looking inside",
            "If the value is not found and the list holds a null, \
             array_contains gives null, and list().contains gives false. \
             Use list().agg with any(false), where false is ignore_nulls.",
            |inputs| false_for_unknown(inputs.table("playlists")?),
        )
        .mistake(
            "a strict get",
            "Looking inside",
            "An empty list has no first item, so get fails when its second \
             argument, null_on_oob, is false. Pass true, or use \
             list().first().",
            |inputs| a_strict_get(inputs.table("playlists")?),
        )
        .mistake(
            "rows counted in place of tracks",
            "Looking inside",
            "Without list(), len() counts the rows of the table. To count \
             the items of each list, as size does, write list().len().",
            |inputs| rows_counted(inputs.table("playlists")?),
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

fn rows_counted(playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = || col("tracks").list();
    let has_intro = element().eq(lit("Intro")).any(false);
    Ok(playlists.select([
        col("playlist"),
        col("tracks").len().alias("length"),
        tracks().first().alias("opener"),
        tracks().last().alias("closer"),
        tracks().agg(has_intro).alias("has_intro"),
    ]))
}
