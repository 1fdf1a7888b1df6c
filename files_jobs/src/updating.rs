//! Bringing a table up to date.

use std::path::Path;

use polars::prelude::*;

use crate::writing::{append, overwrite, scan};

/// An upsert updates the rows whose key exists, and inserts the others.
/// Spark's `MERGE` needs Delta or Iceberg. On plain files, both engines use
/// an anti join and a union.
///
/// A batch may change one item twice, so first reduce it to the newest change
/// for each item. `sort_by` orders the `units` of a group by `version`, and
/// `last` takes the newest.
///
/// The anti join keeps the stock that has no change, and `concat` adds the
/// changed rows. A null key matches nothing, so a stock row with no item
/// always stays. A job would then `overwrite` the table with this result.
pub fn upsert(
    stock: LazyFrame,
    changes: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let newest =
        col("units").sort_by(["version", "units"], Default::default()).last();
    let latest = changes.group_by(["item"]).agg([newest]);
    let untouched = stock.anti_join(latest.clone(), "item", "item");
    let all = concat([untouched, latest], Default::default())?;
    Ok(all.sort(["item", "units"], Default::default()))
}

/// A history table keeps every value that a key has had, and says from when
/// until when. Warehouses call this a slowly changing dimension of type 2.
///
/// Each row ends where the next row of its item begins. `shift(lit(-1))` is
/// Spark's `lead`. An item's current row has no next row, so its `until` is
/// null.
pub fn history(changes: LazyFrame) -> PolarsResult<LazyFrame> {
    let until = col("version").shift(lit(-1)).over(["item"])?;
    Ok(changes
        .sort(["item", "version", "units"], Default::default())
        .with_column(until.alias("until")))
}

/// In a join, null does not match null. South's row has null `units` in both
/// tables, so it would be reported as changed on every run.
pub fn null_seen_as_changed(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let known = takings.clone().filter(col("branch").eq(lit("South")));
    let keys = [col("item"), col("units")];
    let args = JoinArgs::new(JoinType::Anti);
    let changed = takings.join(known, keys.clone(), keys.clone(), args);
    Ok(changed.select(keys))
}

/// To add a batch to a history table, first find the rows that are new or
/// have changed. In this step, pretend that the history table already holds
/// South's rows.
///
/// One anti join, on both the key and the value, finds them all.
/// `join_builder` is another way to write `join`, with a method for each
/// option. `join_nulls(true)` lets null match null, like Spark's `<=>`. It is
/// the same as `nulls_equal: true` in `JoinArgs`.
///
/// `str().to_date` turns text into a date. With the default options, it works
/// out the format itself.
pub fn changed_rows(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let known = takings.clone().filter(col("branch").eq(lit("South")));
    let changed = takings
        .join_builder()
        .with(known)
        .on([col("item"), col("units")])
        .how(JoinType::Anti)
        .join_nulls(true)
        .finish();
    let since = lit("2024-03-05").str().to_date(Default::default());
    Ok(changed
        .select([col("item"), col("units")])
        .with_column(since.alias("since")))
}

/// An incremental job loads only the rows that are newer than those it
/// already has. The newest day that it has is called its high-water mark.
///
/// The first run here loads January and February. Each later run reads the
/// mark from the output itself, so run 2 adds March, and run 3 finds nothing
/// to add.
///
/// `mark` is a frame with one row, and the cross join puts it beside every
/// row. The `None` in `cross_join` keeps the usual suffix for columns that
/// have the same name. `drop(cols([..]))` then removes the mark.
pub fn incremental(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let out = folder.join("out");
    overwrite(takings.clone().filter(col("day").dt().month().lt(3)), &out)?;
    for run in ["run-2", "run-3"] {
        let mark = scan(&out)?.select([col("day").max().alias("mark")]);
        let new = (takings.clone().cross_join(mark, None))
            .filter(col("day").gt(col("mark")))
            .drop(cols(["mark"]));
        append(new, &out, run)?;
    }
    scan(&out)
}

/// This takes only the days after the mark, 2 March. North's row is for 1
/// March, so it is never loaded.
pub fn past_the_mark(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let loaded = takings.clone().filter(col("branch").eq(lit("South")));
    let mark = loaded.select([col("day").max().alias("mark")]);
    Ok(takings
        .cross_join(mark, None)
        .filter(col("day").gt(col("mark")))
        .drop(cols(["mark"])))
}

/// A high-water mark misses rows that arrive late. Say that South's rows have
/// been loaded, and North's arrive afterwards.
///
/// `dt().offset_by(lit("-2d"))` moves the mark back two days, like Spark's
/// `date_sub`. Those days may hold rows that are already loaded, so an anti
/// join on the key removes them.
///
/// If nothing has been loaded yet, the mark is null, and this filter keeps no
/// row. To load everything on a first run, add `.or(col("mark").is_null())` to
/// the filter's test.
pub fn late_rows(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let loaded = takings.clone().filter(col("branch").eq(lit("South")));
    let mark = col("day").max().dt().offset_by(lit("-2d")).alias("mark");
    let key = [col("branch"), col("day")];
    Ok(takings
        .cross_join(loaded.clone().select([mark]), None)
        .filter(col("day").gt_eq(col("mark")))
        .drop(cols(["mark"]))
        .join(loaded, key.clone(), key, JoinArgs::new(JoinType::Anti)))
}

/// A nightly report often totals only some of each group's rows. This one
/// adds up the units that each branch sold more than ten at a time.
///
/// An expression has a `filter` of its own. Inside `agg` it picks the rows
/// for that one aggregate, so a branch with no such row is still in the
/// result, with a sum of 0.
///
/// You now have every part of a whole job. files_jobs/examples/nightly.rs
/// puts them in a `main`, with arguments, error messages and tests.
pub fn some_rows(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let bulk = col("units").filter(col("units").gt(10)).sum();
    Ok(takings.group_by_stable(["branch"]).agg([bulk.alias("bulk_units")]))
}
