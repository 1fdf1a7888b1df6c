//! Making lists, looking into them, and turning them back into rows.

use polars::prelude::*;

/// `collect_list` and `collect_set` leave nulls out. Polars keeps them.
pub fn gather_everything(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").sort(Default::default());
    Ok(plays.group_by_stable(["listener"]).agg([tracks.alias("tracks")]))
}

/// In `agg`, a column that is not reduced to one value becomes a list. Add
/// `unique` for a set. Spark promises no order unless you sort, so sort.
pub fn gather(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").drop_nulls().sort(Default::default());
    Ok(plays.group_by_stable(["listener"]).agg([tracks.alias("tracks")]))
}

/// The tags come as JSON text. This makes lists of them.
fn tags() -> Expr {
    col("tags").str().json_decode(DataType::List(Box::new(DataType::String)))
}

/// If the value is absent and the list holds a null, Spark does not know, and
/// says null. `contains` says false. In a filter the two come to the same.
pub fn look_and_say_no(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(albums.select([
        col("album"),
        tags().list().len().alias("size"),
        tags().list().get(lit(0), true).alias("first"),
        tags().list().contains(lit("live"), false).alias("live"),
    ]))
}

/// A null list, an empty list and a list of nulls are three things. `get`
/// counts from 0, or back from -1, and with `true` gives null past the end.
/// `agg` reduces each list, whose items are `element()`. `any(false)` keeps
/// SQL's unknown.
pub fn look_inside(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let live = tags().list().agg(element().eq(lit("live")).any(false));
    Ok(albums.select([
        col("album"),
        tags().list().len().alias("size"),
        tags().list().get(lit(0), true).alias("first"),
        live.alias("live"),
    ]))
}

/// With both options on, this is `explode_outer`: no album vanishes.
pub fn spread_and_keep(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let outer = ExplodeOptions { empty_as_null: true, keep_nulls: true };
    Ok(albums.with_column(tags()).explode(cols(["tags"]), outer))
}

/// `explode` makes a row of each item, under the list's name. Its options say
/// whether an empty list and a null list leave a row. In Spark neither does,
/// though a null item does.
pub fn spread(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(albums.with_column(tags()).explode(cols(["tags"]), inner))
}

/// `eval` runs an expression on each list as if it were a small column, called
/// `element()`. It stands in for both `transform` and `filter`.
pub fn lambdas(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let kept = element().filter(element().neq(lit("live")));
    Ok(albums.with_column(tags().list().eval(kept.str().to_uppercase())))
}

/// `eval` cannot see the row's other columns. Number the rows, explode, compute,
/// and gather again: a group keeps the order of its rows. The lists that had no
/// items come back from the original.
pub fn outer_column(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let numbered = albums.with_column(tags()).with_row_index("row", None);
    let paths = concat_str([col("album"), col("tags")], "/", false);
    let changed = (numbered.clone().explode(cols(["tags"]), inner))
        .group_by(["row"])
        .agg([paths.alias("paths")]);
    Ok(numbered
        .left_join(changed, "row", "row")
        .sort(["row"], Default::default())
        .select([col("album"), col("paths").fill_null(col("tags"))]))
}
