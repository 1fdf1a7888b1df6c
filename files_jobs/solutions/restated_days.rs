// Restated days
//
// The sink writes each day into a folder of its own under `new`, and the loop
// moves those folders into `out`. The sink chooses their names, so the code
// never has to spell a date. Spark's dynamic overwrite works in the same way.

use std::fs;
use std::path::Path;

use polars::prelude::*;

/// Replaces the folders in `out` of the days that `restated` has.
pub fn restated_days(restated: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let (new, out) = (folder.join("new"), folder.join("out"));
    clear(&new)?;
    fs::create_dir_all(&new)?;
    fs::create_dir_all(&out)?;
    save_by_day(restated, &new)?;
    for entry in fs::read_dir(&new)? {
        let name = entry?.file_name();
        clear(&out.join(&name))?;
        fs::rename(new.join(&name), out.join(&name))?;
    }
    Ok(fs::remove_dir_all(&new)?)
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
    // Polars' statistics can be wrong, and readers then skip rows.
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    let parquet = FileWriteFormat::Parquet(options.into());
    let args = UnifiedSinkArgs { mkdir: true, ..Default::default() };
    rows.sink(destination, parquet, args)?.collect()?;
    Ok(())
}

/// Removes a folder if it exists. A run that died may have left it behind.
fn clear(folder: &Path) -> PolarsResult<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(())
}
