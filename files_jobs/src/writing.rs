//! Partitioned folders, and writes that are safe to interrupt.

use std::fs;
use std::path::Path;

use polars::prelude::*;

use crate::reading::{parquet, save};

/// Both engines write a folder for each value, such as `month=3`, and put nulls
/// in `month=__HIVE_DEFAULT_PARTITION__`. Both guess the value's type from the
/// names, so `month=03` is a number too. State the type, and it cannot change
/// with the data.
pub fn partitions(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let month = col("day").dt().month().alias("month");
    let rows = takings.select([col("item"), col("units"), month]);
    save_partitioned(rows.clone(), "month", folder)?;

    let keys =
        Schema::from_iter([Field::new("month".into(), DataType::Int32)]);
    let args = ScanArgsParquet {
        hive_options: HiveOptions {
            schema: Some(Arc::new(keys)),
            ..Default::default()
        },
        // Without it, a folder with no files is an error.
        schema: Some(rows.drop(cols(["month"])).collect_schema()?),
        ..Default::default()
    };
    let all =
        LazyFrame::scan_parquet(PlRefPath::try_from_path(folder)?, args)?;
    Ok(all.filter(col("month").eq(3)))
}

fn save_partitioned(
    rows: LazyFrame,
    key: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let destination = SinkDestination::Partitioned {
        base_path: PlRefPath::try_from_path(folder)?,
        file_path_provider: None,
        partition_strategy: PartitionStrategy::Keyed {
            keys: vec![col(key)],
            include_keys: false,
            keys_pre_grouped: false,
        },
        max_rows_per_file: IdxSize::MAX,
        approximate_bytes_per_file: u64::MAX,
    };
    let args = UnifiedSinkArgs { mkdir: true, ..Default::default() };
    rows.sink(destination, parquet(), args)?.collect()?;
    Ok(())
}

/// A filter on the key skips whole folders. The optimised plan names the files
/// that are left, and February's is not among them:
pub fn skipped_folders(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<String> {
    let plan = partitions(takings, folder)?.explain(true)?;
    let scan = plan.lines().filter(|line| line.contains("SCAN"));
    // On Windows, Polars spells the path with forward slashes.
    let folder = PlRefPath::try_from_path(folder)?;
    Ok(scan.collect::<String>().trim().replace(folder.as_str(), "folder"))
}

/// Polars has no write modes. It replaces the files that it writes, from their
/// first byte, and leaves all others. So write beside the data, and `rename` when
/// that has worked: a failure then leaves the old rows whole.
pub fn write_modes(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let out = folder.join("out");
    overwrite(takings.clone(), &out)?;
    overwrite(takings.clone(), &out)?;
    append(takings, &out, "run-2")?;
    Ok(scan(&out)?.group_by_stable(["branch"]).agg([len().alias("count")]))
}

/// If the process dies between the renames, the old rows are in `out.old`.
pub fn overwrite(rows: LazyFrame, out: &Path) -> PolarsResult<()> {
    let (new, old) = (out.with_extension("new"), out.with_extension("old"));
    clear(&new)?;
    fs::create_dir_all(&new)?;
    save(rows, &new.join("part-0.parquet"))?;
    fs::create_dir_all(out)?;
    clear(&old)?;
    fs::rename(out, &old)?;
    fs::rename(&new, out)?;
    Ok(fs::remove_dir_all(&old)?)
}

/// A run that died may have left this folder behind.
pub fn clear(folder: &Path) -> PolarsResult<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(())
}

/// Each `run` needs a name of its own, or it replaces an earlier one's rows.
pub fn append(rows: LazyFrame, out: &Path, run: &str) -> PolarsResult<()> {
    let new = out.with_extension("parquet");
    save(rows, &new)?;
    fs::create_dir_all(out)?;
    Ok(fs::rename(&new, out.join(format!("{run}.parquet")))?)
}

pub fn scan(path: &Path) -> PolarsResult<LazyFrame> {
    LazyFrame::scan_parquet(
        PlRefPath::try_from_path(path)?,
        Default::default(),
    )
}
