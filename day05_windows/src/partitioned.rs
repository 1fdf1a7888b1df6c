//! The challenge once more, as Spark runs it: shuffle, then one partition at
//! a time.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use polars::io::utils::file::Writable;
use polars::prelude::file_provider::*;
use polars::prelude::*;

use crate::capstone::{challenge, region_totals, with_totals};
use crate::ranges::{PARTITIONS, range_of_name};
use crate::tuned::{running_figures, stream};

/// Spark's shuffle, by hand. A window needs only one salesperson's rows at a
/// time. So cut the names into ranges of about as many rows, and send each row
/// to its range's file. Each file then gives one piece of the result, in
/// order, and `write` takes it away. A piece is small enough for the
/// processor's cache, and its memory serves the next.
pub fn partitioned(
    sales: LazyFrame,
    write: &mut dyn FnMut(LazyFrame) -> PolarsResult<()>,
) -> PolarsResult<()> {
    let range = range_of_name(sales.clone())?.alias("range");
    // Removed when it goes out of scope, after an error too.
    let folder = tempfile::tempdir()?;
    let parts = shuffle(sales.clone().with_column(range), folder.path())?;
    if parts.is_empty() {
        return write(challenge(sales)?);
    }
    let totals = stream(region_totals(scan(folder.path())?))?.lazy();
    for part in parts {
        let figures = running_figures(scan(&part)?.collect()?)?;
        write(with_totals(figures, totals.clone()))?;
        // Frees the disk early. Whatever is left goes with the folder.
        fs::remove_file(part).ok();
    }
    Ok(())
}

fn scan(path: &Path) -> PolarsResult<LazyFrame> {
    let as_written = UnifiedScanArgs {
        glob: false,
        hive_options: HiveOptions::new_disabled(),
        ..Default::default()
    };
    let path = PlRefPath::try_from_path(path)?;
    LazyFrame::scan_ipc(path, Default::default(), as_written)
}

/// Writes a file for each `range`, batch by batch, and lists them in order.
fn shuffle(rows: LazyFrame, folder: &Path) -> PolarsResult<Vec<PathBuf>> {
    let part = |n| folder.join(format!("{n}.ipc"));
    let parts: Vec<_> = (0..=PARTITIONS).map(part).collect();
    let paths = parts.clone();
    // Polars would create each file twice, and ext4 then forces it to disk.
    let create = move |file: FileProviderArgs| {
        polars_ensure!(
            file.index_in_partition == 0,
            ComputeError: "too many files to keep open: lower PARTITIONS"
        );
        let range: usize = file.partition_keys[0].get(0)?.try_extract()?;
        let file = Writable::Local(File::create(&paths[range])?);
        Ok(FileProviderReturn::Writable(file))
    };
    let create = FileProviderType::Function(PlanCallback::new(create));
    let by_range = SinkDestination::Partitioned {
        base_path: PlRefPath::try_from_path(folder)?,
        file_path_provider: Some(create),
        partition_strategy: PartitionStrategy::Keyed {
            keys: vec![col("range")],
            include_keys: false,
            keys_pre_grouped: false,
        },
        max_rows_per_file: IdxSize::MAX,
        approximate_bytes_per_file: u64::MAX,
    };
    // Each open file holds one batch in memory.
    let small_batches = IpcWriterOptions {
        record_batch_size: Some(4096),
        ..Default::default()
    };
    let format = FileWriteFormat::Ipc(small_batches);
    stream(rows.sink(by_range, format, UnifiedSinkArgs::default())?)?;
    Ok(parts.into_iter().filter(|part| part.exists()).collect())
}
