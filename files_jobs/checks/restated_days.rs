use std::fs;
use std::path::Path;

use checker::{Check, Inputs};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "straight into the folder",
            "Write modes",
            "The old files of a corrected day are still there, beside the \
             new one. Sink into another folder, and then replace each day's \
             folder.",
            |inputs| {
                inputs.rows(save_by_day(
                    inputs.table("restated")?,
                    &inputs.get::<&Path>("folder")?.join("out"),
                ))
            },
        )
        .mistake(
            "one old part replaced",
            "Write modes",
            "A day may be in any number of files, with any names. Replace \
             the day's whole folder, and not one file in it.",
            |inputs| {
                inputs.rows(one_old_part_replaced(
                    inputs.table("restated")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "the sink's folder not created",
            "Write modes",
            "A sink with no rows creates no folder, so `fs::read_dir` fails. \
             Call `fs::create_dir_all` on the sink's folder before you write.",
            |inputs| inputs.rows(creating_only(&["out"], inputs)),
        )
        .mistake(
            "`out` not created",
            "Write modes",
            "`out` may not exist yet, and `fs::rename` cannot move a day into \
             a folder that is missing. Call `fs::create_dir_all` on `out` \
             first.",
            |inputs| inputs.rows(creating_only(&["new"], inputs)),
        )
        .mistake(
            "neither folder created",
            "Write modes",
            "A sink with no rows creates no folder, and `out` may not exist \
             yet. Call `fs::create_dir_all` on the sink's folder and on \
             `out` before you write.",
            |inputs| inputs.rows(creating_only(&[], inputs)),
        )
}

/// The right answer, except that it creates only the folders in `names`.
fn creating_only(names: &[&str], inputs: &Inputs) -> PolarsResult<()> {
    let folder: &Path = inputs.get("folder")?;
    for name in names {
        fs::create_dir_all(folder.join(name))?;
    }
    let (new, out) = (folder.join("new"), folder.join("out"));
    save_by_day(inputs.table("restated")?, &new)?;
    for day in fs::read_dir(&new)? {
        let day = day?;
        let old = out.join(day.file_name());
        if old.exists() {
            fs::remove_dir_all(&old)?;
        }
        fs::rename(day.path(), old)?;
    }
    Ok(())
}

fn save_by_day(rows: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let destination = SinkDestination::Partitioned {
        base_path: PlRefPath::try_from_path(folder)?,
        file_path_provider: None,
        partition_strategy: PartitionStrategy::Keyed {
            keys: vec![col("day")],
            include_keys: false,
            keys_pre_grouped: false,
        },
        max_rows_per_file: IdxSize::MAX,
        approximate_bytes_per_file: u64::MAX,
    };
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    let parquet = FileWriteFormat::Parquet(options.into());
    let args = UnifiedSinkArgs { mkdir: true, ..Default::default() };
    rows.sink(destination, parquet, args)?.collect()?;
    Ok(())
}

fn one_old_part_replaced(
    restated: LazyFrame,
    folder: &Path,
) -> PolarsResult<()> {
    let new = folder.join("new");
    fs::create_dir_all(&new)?;
    save_by_day(restated, &new)?;
    for day in fs::read_dir(&new)? {
        let day = day?;
        let old = folder.join("out").join(day.file_name());
        fs::create_dir_all(&old)?;
        for part in fs::read_dir(day.path())? {
            fs::rename(part?.path(), old.join("part-00000.parquet"))?;
        }
    }
    Ok(())
}
