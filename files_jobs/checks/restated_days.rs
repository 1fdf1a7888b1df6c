use std::fs;
use std::path::Path;

use checker::Check;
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
