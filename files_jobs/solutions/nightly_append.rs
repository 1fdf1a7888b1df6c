// Nightly append
//
// The file is written outside `out` and then renamed, so a reader never sees
// half of it. Spark makes up a new name for each file. Naming it after the
// run is safer: a run that is repeated replaces its own file, and adds no row
// twice.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

/// Adds one file to `out`.
pub fn nightly_append(
    batch: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let (new, out) = (folder.join("new.parquet"), folder.join("out"));
    // Polars' statistics can be wrong, and readers then skip rows.
    ParquetWriter::new(File::create(&new)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut batch.collect()?)?;
    fs::create_dir_all(&out)?;
    Ok(fs::rename(new, out.join(format!("{run}.parquet")))?)
}
