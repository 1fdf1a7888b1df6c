use std::fs::{self, File};
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "deleted first",
            "Write modes",
            "The query failed after the old files had gone. Write beside \
             them, then rename.",
            |inputs| {
                inputs.rows(deleted_first(
                    inputs.table("prices")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "old parts left",
            "Write modes",
            "Polars replaces only the file that it writes. Spark's \
             overwrite replaces the folder.",
            |inputs| {
                inputs.rows((|| {
                    let (prices, folder): (LazyFrame, &Path) =
                        (inputs.get("prices")?, inputs.get("folder")?);
                    let typed = prices.with_column(
                        col("cents").strict_cast(DataType::Int64),
                    );
                    let mut rows = typed.collect()?;
                    ParquetWriter::new(File::create(
                        folder.join("out/new.parquet"),
                    )?)
                    .finish(&mut rows)
                    .map(drop)
                })())
            },
        )
}

fn deleted_first(prices: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let [new, old, out] = ["new", "old", "out"].map(|name| folder.join(name));
    let typed = prices.with_column(col("cents").strict_cast(DataType::Int64));
    fs::remove_dir_all(&out)?;
    fs::create_dir_all(&out)?;
    fs::create_dir_all(&new)?;
    ParquetWriter::new(File::create(new.join("part-0.parquet"))?)
        .finish(&mut typed.collect()?)?;
    fs::rename(&out, &old)?;
    fs::rename(&new, &out)?;
    Ok(fs::remove_dir_all(&old)?)
}
