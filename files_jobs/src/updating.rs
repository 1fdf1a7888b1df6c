//! Bringing a table up to date.

use std::path::Path;

use polars::prelude::*;

use crate::writing::{append, overwrite, scan};

/// `MERGE` needs Delta or Iceberg. On plain files it is an anti join and a union,
/// in either engine, and then an overwrite. Reduce the batch to one change for
/// each key first. A null key matches nothing, so its old row stays.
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

/// A slowly changing dimension of type 2 keeps every value, with the span for
/// which it held. Each row ends where the next of its key begins, and the current
/// one has no end.
pub fn history(changes: LazyFrame) -> PolarsResult<LazyFrame> {
    let until = col("version").shift(lit(-1)).over(["item"])?;
    Ok(changes
        .sort(["item", "version", "units"], Default::default())
        .with_column(until.alias("until")))
}

/// An incremental job loads what lies past its high-water mark. Take the mark
/// from the output itself, and a second run finds nothing to do. But a row that
/// arrives late is below the mark: to catch it, go back some days and anti-join
/// on a key.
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
