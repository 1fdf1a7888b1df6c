//! The challenge once more, as Spark runs it: shuffle, then one partition at
//! a time.

use std::path::{Path, PathBuf};

use polars::prelude::*;
use shared::recipes::map_text;

use crate::capstone::{challenge, region_totals, with_totals};
use crate::tuned::running_figures;

/// Polars keeps no more than 128 files open, and holds the rest in memory.
const PARTITIONS: usize = 120;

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
    }
    Ok(())
}

/// Takes the bounds from a sample, as `repartitionByRange` does. A name with
/// many rows makes a large range, which is Spark's skew.
fn range_of_name(sales: LazyFrame) -> PolarsResult<Expr> {
    let name = || col("salesperson").fill_null(lit(""));
    let numbered = sales.select([name()]).with_row_index("row", None);
    let few = numbered.filter((col("row") % lit(101)).eq(0));
    // Text that is not copied keeps its whole batch in memory.
    let sample = stream(few.select([map_text(name(), str::to_owned)]))?;
    let names = sample[0].as_materialized_series().sort(Default::default())?;
    let step = names.len().div_ceil(PARTITIONS).max(1);
    let bounds: Vec<String> = names
        .str()?
        .iter()
        .flatten()
        .skip(step / 2)
        .step_by(step)
        .map(Into::into)
        .collect();
    let each = move |names: Column| {
        let range =
            |name: &str| bounds.partition_point(|b| **b <= *name) as u32;
        let ranges: UInt32Chunked =
            names.str()?.iter().map(|name| name.map(range)).collect();
        Ok(ranges.into_column())
    };
    let number = |_: &Schema, name: &Field| {
        Ok(Field::new(name.name.clone(), DataType::UInt32))
    };
    Ok(name().map(each, number))
}

fn scan(folder: &Path) -> PolarsResult<LazyFrame> {
    let as_written = UnifiedScanArgs {
        glob: false,
        hive_options: HiveOptions::new_disabled(),
        ..Default::default()
    };
    let folder = PlRefPath::try_from_path(folder)?;
    LazyFrame::scan_ipc(folder, Default::default(), as_written)
}

fn stream(query: LazyFrame) -> PolarsResult<DataFrame> {
    Ok(query.collect_with_engine(Engine::Streaming)?.unwrap_single())
}

/// Writes a folder for each `range`, batch by batch, and lists them in order.
fn shuffle(rows: LazyFrame, folder: &Path) -> PolarsResult<Vec<PathBuf>> {
    let by_range = SinkDestination::Partitioned {
        base_path: PlRefPath::try_from_path(folder)?,
        file_path_provider: None,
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
        record_batch_size: Some(16_384),
        ..Default::default()
    };
    let format = FileWriteFormat::Ipc(small_batches);
    stream(rows.sink(by_range, format, UnifiedSinkArgs::default())?)?;
    let parts = (0..=PARTITIONS).map(|n| folder.join(format!("range={n}")));
    Ok(parts.filter(|part| part.exists()).collect())
}
