// Incremental load
//
// The mark keeps the work small, and the anti join makes it safe: the days
// that are read again add only what is missing. A second run appends no rows.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

/// Adds one file to `out`, which exists.
pub fn incremental_load(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let out = folder.join("out");
    let loaded = LazyFrame::scan_parquet(
        PlRefPath::try_from_path(&out)?,
        Default::default(),
    )?;
    let mark = col("day").max().dt().offset_by(lit("-2d")).alias("mark");
    let mut new = landing
        .cross_join(loaded.clone().select([mark]), None)
        .filter(col("mark").is_null().or(col("day").gt_eq(col("mark"))))
        .drop(cols(["mark"]))
        .anti_join(loaded, "order", "order")
        .collect()?;
    let draft = folder.join("draft.parquet");
    // Polars' statistics can be wrong, and readers then skip rows.
    ParquetWriter::new(File::create(&draft)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut new)?;
    Ok(fs::rename(draft, out.join(format!("{run}.parquet")))?)
}
