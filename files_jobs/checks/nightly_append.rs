use std::fs::{self, File};
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .appends("batch", "run")
        .mistake(
            "a fixed name",
            "Write modes",
            "A file with that name was already there, and Polars replaced \
             it. Name the file after the run.",
            |inputs| {
                inputs.rows(a_fixed_name(
                    inputs.table("batch")?,
                    inputs.get("run")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "a name from the count",
            "Write modes",
            "If an old file has been deleted, a name made from the number \
             of files may already be taken. Name the file after the run.",
            |inputs| {
                inputs.rows(a_name_from_the_count(
                    inputs.table("batch")?,
                    inputs.get("folder")?,
                ))
            },
        )
}

fn a_fixed_name(
    batch: LazyFrame,
    _run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let (new, out) = (folder.join("new.parquet"), folder.join("out"));
    ParquetWriter::new(File::create(&new)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut batch.collect()?)?;
    fs::create_dir_all(&out)?;
    Ok(fs::rename(new, out.join("part-0.parquet"))?)
}

fn a_name_from_the_count(
    batch: LazyFrame,
    folder: &Path,
) -> PolarsResult<()> {
    let count = fs::read_dir(folder.join("out")).map_or(0, Iterator::count);
    let name = format!("part-{count:05}");
    crate::solutions::nightly_append::nightly_append(batch, &name, folder)
}
