use std::fs::{self, File};
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "deleted first",
            "Write modes",
            "The query failed after the old files had been deleted. Write \
             into a new folder first, and then rename it.",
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
            "Polars replaces only the file that it writes, so the old files \
             are still there. Spark's overwrite replaces the whole folder.",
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
                    .with_statistics(StatisticsOptions::empty())
                    .finish(&mut rows)
                    .map(drop)
                })())
            },
        )
        .mistake(
            "one old part replaced",
            "Write modes",
            "The old prices may be in any number of files, with any names. \
             Replace the whole folder, and not one file in it.",
            |inputs| {
                inputs.rows(one_old_part_replaced(
                    inputs.table("prices")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "a bad price published as null",
            "Bad records",
            "Polars' `cast` gives null for text such as TBC, where Spark's \
             stops with an error. Write `strict_cast(DataType::Int64)`.",
            |inputs| {
                inputs.rows(bad_price_made_null(
                    inputs.table("prices")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "through a float",
            "Bad records",
            "The text 4.50 is a valid float, and casting that float to an \
             integer gives 4. Cast the text straight to an integer, so that \
             it fails.",
            |inputs| {
                inputs.rows(through_a_float(
                    inputs.table("prices")?,
                    inputs.get("folder")?,
                ))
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
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut typed.collect()?)?;
    fs::rename(&out, &old)?;
    fs::rename(&new, &out)?;
    Ok(fs::remove_dir_all(&old)?)
}

fn one_old_part_replaced(
    prices: LazyFrame,
    folder: &Path,
) -> PolarsResult<()> {
    let typed = prices.with_column(col("cents").strict_cast(DataType::Int64));
    let new = folder.join("new.parquet");
    ParquetWriter::new(File::create(&new)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut typed.collect()?)?;
    Ok(fs::rename(new, folder.join("out/part-00000-c000.parquet"))?)
}

fn bad_price_made_null(prices: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let typed = prices.with_column(col("cents").cast(DataType::Int64));
    crate::solutions::price_publication::price_publication(typed, folder)
}

fn through_a_float(prices: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let floats =
        prices.with_column(col("cents").strict_cast(DataType::Float64));
    crate::solutions::price_publication::price_publication(floats, folder)
}
