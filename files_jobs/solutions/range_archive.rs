// Range archive
//
// `concat_lf_diagonal` is Spark's `unionByName` with missing columns allowed.
// The last `select` fixes the order of the columns, which would otherwise
// depend on which file was listed first.

use std::fs;
use std::path::Path;

use polars::prelude::*;

/// The rows of every file: `sku`, `cents` and `pot`.
pub fn range_archive(folder: &Path) -> PolarsResult<LazyFrame> {
    let mut years = Vec::new();
    for entry in fs::read_dir(folder.join("range"))? {
        let path = PlRefPath::try_from_path(&entry?.path())?;
        years.push(LazyFrame::scan_parquet(path, Default::default())?);
    }
    let merged = concat_lf_diagonal(years, Default::default())?;
    Ok(merged.select([col("sku"), col("cents"), col("pot")]))
}
