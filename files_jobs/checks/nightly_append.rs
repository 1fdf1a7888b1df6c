use std::fs::{self, File};
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a fixed name",
        "Write modes",
        "A file of that name was there, and Polars replaced it. Give \
             each run its own.",
        |inputs| {
            inputs.rows(a_fixed_name(
                inputs.table("batch")?,
                inputs.get("run")?,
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
    ParquetWriter::new(File::create(&new)?).finish(&mut batch.collect()?)?;
    fs::create_dir_all(&out)?;
    Ok(fs::rename(new, out.join("part-0.parquet"))?)
}
