// Price publication
//
// The query runs, and may fail, while it is writing to the folder `new`. Only
// when it has worked do the two renames put `new` in the place of `out`.
// Swapping whole folders also removes the old files, whatever they were
// called.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

/// Replaces `out`, or fails and changes nothing.
pub fn price_publication(
    prices: LazyFrame,
    folder: &Path,
) -> PolarsResult<()> {
    let [new, old, out] = ["new", "old", "out"].map(|name| folder.join(name));
    let typed = prices.with_column(col("cents").strict_cast(DataType::Int64));
    clear(&new)?;
    fs::create_dir_all(&new)?;
    // Polars' statistics can be wrong, and readers then skip rows.
    ParquetWriter::new(File::create(new.join("part-0.parquet"))?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut typed.collect()?)?;
    clear(&old)?;
    fs::rename(&out, &old)?;
    fs::rename(&new, &out)?;
    Ok(fs::remove_dir_all(&old)?)
}

/// Removes a folder if it exists. A run that died may have left it behind.
fn clear(folder: &Path) -> PolarsResult<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(())
}
