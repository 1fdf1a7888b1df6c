//! Making lists, looking into them, and changing their items.

use polars::prelude::*;

/// Polars needs no `collect_list`. Inside `agg`, an expression that is not
/// reduced to one value, by `sum` for example, becomes a list of the group's
/// values. But that list keeps the nulls, and `collect_list` leaves them out.
pub fn gather_everything(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").sort(Default::default());
    Ok(plays.group_by_stable(["listener"]).agg([tracks.alias("tracks")]))
}

/// Collect the tracks that each listener played into a sorted list.
///
/// Inside `agg`, `drop_nulls` and `sort` work on one group's values at a
/// time. A listener whose tracks are all null keeps a row, with an empty
/// list, as in Spark. `Default::default()` gives the default options: an
/// ascending sort.
pub fn gather(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").drop_nulls().sort(Default::default());
    Ok(plays.group_by_stable(["listener"]).agg([tracks.alias("tracks")]))
}

/// Collect each listener's distinct tracks, and write them as one line of
/// text.
///
/// `drop_nulls().unique()` is `collect_set`. Neither engine promises an order
/// for a set, so sort it before you show it.
///
/// After the grouping, `tracks` is a column of lists, and its functions come
/// after `list()`. `list().sort` is `sort_array`. Without `list()`, `sort`
/// would move whole lists from row to row, and sort none of them.
/// `list().join` is `array_join` when `ignore_nulls` is `true`. With `false`,
/// one null item makes the whole text null.
pub fn sets(plays: LazyFrame) -> PolarsResult<LazyFrame> {
    let tracks = col("track").drop_nulls().unique();
    let ignore_nulls = true;
    let line = col("tracks").list().join(lit(" / "), ignore_nulls);
    Ok(plays
        .group_by_stable(["listener"])
        .agg([tracks.alias("tracks")])
        .with_column(col("tracks").list().sort(Default::default()))
        .with_column(line.alias("line")))
}

/// The table holds the tags as JSON text, and this reads them into a list.
/// The type is Spark's `array<string>`. Rust needs the `Box::new` to put one
/// type inside another.
pub fn tags() -> Expr {
    col("tags").str().json_decode(DataType::List(Box::new(DataType::String)))
}

/// `list().contains` is close to `array_contains`. They differ when the value
/// is not found and the list holds a null. Spark gives null, because the
/// unknown item might be the value, and Polars gives false. In a filter this
/// makes no difference, since both drop the row.
pub fn look_and_say_no(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let nulls_equal = false; // It matters only when you look for a null.
    let live = tags().list().contains(lit("live"), nulls_equal);
    Ok(albums.select([col("album"), live.alias("live")]))
}

/// For each album, count its tags, take the first one, and say whether one of
/// them is "live".
///
/// `list().agg` reduces each list to one value. Inside it, `element()` stands
/// for the list's items, so this compares every tag with "live" and asks if
/// `any` comparison is true. With `ignore_nulls` set to `false`, the result
/// is null if no tag matches and one is null, as in Spark. The same code
/// ports `exists`.
///
/// `get` counts from 0, and -1 is the last item. `null_on_oob` is short for
/// "null on out of bounds": with `false`, reading past the end is an error.
/// `list().first()` and `list().last()` give null for an empty list.
pub fn look_inside(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let null_on_oob = true;
    let ignore_nulls = false;
    let any_is_live = element().eq(lit("live")).any(ignore_nulls);
    Ok(albums.select([
        col("album"),
        tags().list().len().alias("size"),
        tags().list().get(lit(0), null_on_oob).alias("first"),
        tags().list().agg(any_is_live).alias("live"),
    ]))
}

/// Drop the tag "live" from each list, and put the other tags in capitals.
///
/// `list().eval` does the work of both `filter` and `transform`. It runs an
/// expression on each list as if the list were a small column, and
/// `element()` is that column. So you write no lambda, and you can use the
/// expressions that you already know. For example,
/// `eval(element().unique_stable())` is `array_distinct`. Use `eval` when the
/// result is a list, and `list().agg` when it is one value.
pub fn lambdas(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let kept = element().filter(element().neq(lit("live")));
    Ok(albums.with_column(tags().list().eval(kept.str().to_uppercase())))
}

/// Put the album's name in front of each of its tags. Spark's lambda can read
/// another column of the row, but `list().eval` can read only `element()`.
///
/// To reach the album's name, the code explodes the list and then builds it
/// again. `with_row_index` gives each album a number, where `None` means
/// "start at 0". After `explode`, each tag has a row of its own beside the
/// album's name. Grouping by the number collects the new values into lists
/// again, in their original order.
///
/// An empty or null list explodes into no rows, so the left join gives it
/// null. `fill_null(col("tags"))` puts the original back, and an empty list
/// stays empty.
pub fn outer_column(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let numbered = albums.with_column(tags()).with_row_index("row", None);
    let ignore_nulls = false;
    let paths = concat_str([col("album"), col("tags")], "/", ignore_nulls);
    let exploded = numbered.clone().explode(cols(["tags"]), inner);
    let changed = exploded.group_by(["row"]).agg([paths.alias("paths")]);
    Ok(numbered
        .left_join(changed, "row", "row")
        .sort(["row"], Default::default())
        .select([col("album"), col("paths").fill_null(col("tags"))]))
}
