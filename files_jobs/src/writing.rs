//! Partitioned folders, and writes that are safe to interrupt.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

use crate::reading::{parquet, save};

/// `partitionBy("month")` writes a folder for each value, such as `month=3`,
/// and leaves that column out of the files. This step writes such a table,
/// and reads one month back.
///
/// Scan the top folder, and Polars makes `month` a column again. It calls
/// this layout "hive" partitioning. Rows with a null month are in
/// `month=__HIVE_DEFAULT_PARTITION__`, as in Spark.
///
/// Both engines guess the type of `month` from the folders' names, so the
/// type can change with the data. The schema in `HiveOptions` keeps it the
/// same.
///
/// To write such a table, copy `save_partitioned`, and also `parquet` from
/// the step `many_files`. `include_keys: false` leaves `month` out of the
/// files, the two `MAX` values put no limit on a file's size, and
/// `mkdir: true` creates the folders. `keys_pre_grouped: false` says that the
/// rows come in any order.
pub fn partitions(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let month = col("day").dt().month().alias("month");
    let rows = takings.select([col("item"), col("units"), month]);
    save_partitioned(rows.clone(), "month", folder)?;
    Ok(scan_months(folder, rows)?.filter(col("month").eq(3)))
}

/// Reads a folder that is partitioned by `month`, and has the columns of
/// `rows`.
fn scan_months(folder: &Path, rows: LazyFrame) -> PolarsResult<LazyFrame> {
    let keys =
        Schema::from_iter([Field::new("month".into(), DataType::Int32)]);
    let args = ScanArgsParquet {
        hive_options: HiveOptions {
            schema: Some(Arc::new(keys)),
            ..Default::default()
        },
        // The files' own columns. Without this, an empty folder is an error.
        schema: Some(rows.drop(cols(["month"])).collect_schema()?),
        ..Default::default()
    };
    LazyFrame::scan_parquet(PlRefPath::try_from_path(folder)?, args)
}

/// Spark's `write.partitionBy(key).parquet(folder)`.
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

/// A filter on `month` skips whole folders. The optimised plan names the
/// files that will be read, and February's is not among them:
pub fn skipped_folders(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<String> {
    let optimized = true;
    let plan = partitions(takings, folder)?.explain(optimized)?;
    let scan = plan.lines().filter(|line| line.contains("SCAN"));
    // On Windows, Polars spells the path with forward slashes.
    let folder = PlRefPath::try_from_path(folder)?;
    Ok(scan.collect::<String>().trim().replace(folder.as_str(), "folder"))
}

/// `CsvWriter` writes one file, so there is no need for Spark's
/// `coalesce(1)`. This step puts spaces before each `item`, and writes the
/// table twice.
///
/// Spark's writer takes the spaces off both ends of any text, and Polars'
/// does not. To get Spark's file, trim the text yourself.
/// `strip_chars(lit(" "))` removes only spaces.
///
/// Dates use the `%` codes of Python's `strftime`, so Spark's `dd.MM.yyyy` is
/// `%d.%m.%Y`. `File::create` fails if its folder does not exist, so
/// `create_dir_all` makes the folder first.
pub fn write_csv(takings: LazyFrame, folder: &Path) -> PolarsResult<String> {
    let item = lit("  ") + col("item");
    let padded = takings.with_column(item.alias("item"));
    let trimmed =
        padded.clone().with_column(col("item").str().strip_chars(lit(" ")));

    let out = folder.join("out");
    fs::create_dir_all(&out)?;
    let mut report = String::new();
    for (name, rows) in [("as_is.csv", padded), ("trimmed.csv", trimmed)] {
        CsvWriter::new(File::create(out.join(name))?)
            .with_date_format(Some("%d.%m.%Y".into()))
            .finish(&mut rows.collect()?)?;
        let text = fs::read_to_string(out.join(name))?;
        report += &format!("{name}:\n{text}\n");
    }
    Ok(report.trim_end().to_owned())
}

/// Polars has no write modes. It replaces any file that it writes to, and
/// leaves the other files in the folder alone. So `overwrite` and `append`
/// are small functions that you write yourself.
///
/// Both write the new rows outside `out`, and move them in with `fs::rename`
/// only when the write has worked. `out.with_extension("new")` is the path
/// `out.new`.
///
/// `overwrite` swaps the whole folder, so the old files go, whatever they
/// were called. `append` adds one file. Here the table is overwritten twice
/// and appended once, so each row is there twice.
///
/// `PolarsResult<()>` is the type of a function that can fail but has nothing
/// to return. It ends with `Ok(())`. `?` passes on a file's errors as well as
/// Polars' own.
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

/// Replaces the folder `out`. If the process dies between the two renames,
/// the old rows are safe in `out.old`.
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

/// Removes a folder if it exists. A run that died may have left it behind.
pub fn clear(folder: &Path) -> PolarsResult<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(())
}

/// Adds a file to `out`. Give each run a name of its own, or it replaces the
/// file of an earlier run.
pub fn append(rows: LazyFrame, out: &Path, run: &str) -> PolarsResult<()> {
    let new = out.with_extension("parquet");
    save(rows, &new)?;
    fs::create_dir_all(out)?;
    Ok(fs::rename(&new, out.join(format!("{run}.parquet")))?)
}

/// Reads a Parquet file, or every file in a folder.
pub fn scan(path: &Path) -> PolarsResult<LazyFrame> {
    LazyFrame::scan_parquet(
        PlRefPath::try_from_path(path)?,
        Default::default(),
    )
}

/// Why write outside `out` first? A lazy query fails only when it runs, and
/// by then a job that deletes first has lost the old rows.
///
/// `strict_cast` fails on "a dozen", where `cast` would give null.
/// `overwrite` returns that error before it has touched `out`, so the old
/// rows are still there. `is_err` tells whether a result is an error.
pub fn failed_write(
    deliveries: LazyFrame,
    folder: &Path,
) -> PolarsResult<String> {
    let out = folder.join("out");
    overwrite(deliveries.clone(), &out)?;

    let units = col("units").strict_cast(DataType::Int64);
    let failed = overwrite(deliveries.with_column(units), &out).is_err();
    let rows = scan(&out)?.collect()?.height();
    Ok(format!("The second write failed: {failed}\nRows in out: {rows}"))
}

/// Spark's dynamic overwrite replaces only the partitions that the new rows
/// belong to. Here one row for March replaces all of March, and February
/// stays.
///
/// Write the new rows, partitioned, into a folder of their own. Then move
/// each partition's folder into `out`, in place of the old one. `file_name`
/// is the last part of a path, such as `month=3`. `clear` is the helper from
/// the step `write_modes`, which removes a folder.
///
/// Do not sink straight into `out`: old files with other names would stay
/// beside the new ones. Create `new` and `out` first. A sink with no rows
/// creates no folder, and `fs::rename` cannot move anything into a folder
/// that is missing.
pub fn dynamic_overwrite(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let month = col("day").dt().month().alias("month");
    let rows = takings.select([col("item"), col("units"), month]);
    let (new, out) = (folder.join("new"), folder.join("out"));
    fs::create_dir_all(&out)?;
    save_partitioned(rows.clone(), "month", &out)?;

    clear(&new)?;
    fs::create_dir_all(&new)?;
    let restated = rows.clone().filter(col("units").gt(10));
    save_partitioned(restated, "month", &new)?;
    for entry in fs::read_dir(&new)? {
        let name = entry?.file_name();
        clear(&out.join(&name))?;
        fs::rename(new.join(&name), out.join(&name))?;
    }
    clear(&new)?;
    scan_months(&out, rows)
}
