//! Turning lists into rows.

use polars::prelude::*;

use crate::lists::tags;

/// `explode` is a method of the frame. It takes the columns to explode, as
/// `cols([..])`, and two options. `empty_as_null` keeps a row for an empty
/// list, and `keep_nulls` keeps one for a null list. With both `true`, this
/// is Spark's `explode_outer`, so Demos and Lost stay.
pub fn spread_and_keep(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let outer = ExplodeOptions { empty_as_null: true, keep_nulls: true };
    Ok(albums.with_column(tags()).explode(cols(["tags"]), outer))
}

/// Give each tag a row of its own.
///
/// With both options `false`, this is Spark's `explode`: an empty list and a
/// null list give no row. A null item inside a list still gets its row. The
/// column keeps its name, `tags`.
pub fn spread(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(albums.with_column(tags()).explode(cols(["tags"]), inner))
}

/// Give each tag a row of its own, with its position in the list.
///
/// Polars has no `posexplode`, so make a list of positions and explode it
/// together with the tags. `int_ranges` makes a list of integers for each
/// row. It stops before `end`, as Python's `range` does, so two tags get `[0,
/// 1]`.
///
/// Lists that explode together must have the same length in each row. This is
/// also how to port `explode(arrays_zip(..))`.
pub fn positions(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let (start, end, step) = (lit(0), tags().list().len(), lit(1));
    let pos = int_ranges(start, end, step, DataType::Int64);
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(albums
        .select([col("album"), pos.alias("pos"), tags()])
        .explode(cols(["pos", "tags"]), inner))
}

/// Give each tariff two rows: one for the day it begins, and one for the next
/// day.
///
/// `date_ranges` is `sequence` for dates: it makes a list of days for each
/// row. It takes the first day, the last day and the gap between two days,
/// each wrapped in `Some`. The fourth argument is how many dates to make.
/// Pass `None`, because the first three already decide that.
///
/// `ClosedWindow::Both` includes the start and the end, as `sequence` does.
/// `ClosedWindow::Left` would leave the end out. If either date is null, so
/// is the list.
pub fn sequences(tariffs: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = Some(col("since"));
    let end = Some(col("since").dt().offset_by(lit("1d")));
    let step = Some(Duration::parse("1d"));
    let days = date_ranges(start, end, step, None, ClosedWindow::Both)?;
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    Ok(tariffs
        .select([col("depot"), days.alias("day")])
        .explode(cols(["day"]), inner))
}
