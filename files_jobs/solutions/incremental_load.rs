// Incremental load
//
// `mark` is two days before the latest day that has been loaded, and only
// orders from then on are looked at. Some of those are loaded already, and
// the anti join removes them. So a second run on the same orders appends no
// rows.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

/// Adds one file to the folder `out`, which already exists.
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
