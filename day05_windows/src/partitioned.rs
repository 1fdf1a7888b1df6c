//! The challenge once more, as Spark runs it: shuffle, then one partition at
//! a time.

use std::path::{Path, PathBuf};

use polars::prelude::*;

use crate::capstone::{challenge, region_totals, with_totals};
use crate::tuned::{numbered, running_figures, with_numbers};

const PARTITIONS: u64 = 64;

/// Spark's shuffle, by hand. A window needs only one salesperson's rows at a
/// time. So read the table once to cut the names into ranges of about as many
/// rows, and once more to send each row to its range's file. Each file then
/// gives one piece of the result, in order, and `write` takes it away. A piece
/// is small enough for the processor's cache, and its memory serves the next.
pub fn partitioned(
    sales: LazyFrame,
    write: &mut dyn FnMut(LazyFrame) -> PolarsResult<()>,
) -> PolarsResult<()> {
    let plans = [ranges(sales.clone()), region_totals(sales.clone())];
    let plans = plans.map(|query| query.logical_plan).to_vec();
    let small = LazyFrame::collect_all_with_engine(
        plans,
        Engine::Streaming,
        OptFlags::default(),
    )?;
    let (sellers, totals) = (&small[0], &small[1]);
    if sellers.height() == 0 {
        return write(challenge(sales)?);
    }
    // Removed when it goes out of scope, after an error too.
    let folder = tempfile::tempdir()?;
    let rows = with_numbers(sales, sellers.clone().lazy());
    let names = lit(sellers["salesperson"].as_materialized_series().clone());
    for part in shuffle(rows.drop(cols(["salesperson"])), folder.path())? {
        let files = PlRefPath::try_from_path(&part)?;
        let literal = UnifiedScanArgs {
            glob: false,
            hive_options: HiveOptions::new_disabled(),
            ..Default::default()
        };
        let rows = LazyFrame::scan_ipc(files, Default::default(), literal)?;
        let name = names.clone().gather(col("seller"), false);
        let figures = running_figures(rows)?.select([
            col("region"),
            name.alias("salesperson"),
            all().exclude_cols(["region", "seller"]).as_expr(),
        ]);
        write(with_totals(figures, totals.clone().lazy()))?;
    }
    Ok(())
}

/// Each salesperson's number and `range`. One with many rows makes a large
/// range, which is Spark's skew.
fn ranges(sales: LazyFrame) -> LazyFrame {
    let rows = || col("len").cast(DataType::UInt64);
    let before = rows().cum_sum(false) - rows();
    let range = before * lit(PARTITIONS) / rows().sum();
    numbered(sales.group_by(["salesperson"]).agg([len()]))
        .with_column(range.cast(DataType::UInt8).alias("range"))
        .drop(cols(["len"]))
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
    rows.sink(by_range, format, UnifiedSinkArgs::default())?
        .collect_with_engine(Engine::Streaming)?;
    let parts = (0..PARTITIONS).map(|n| folder.join(format!("range={n}")));
    Ok(parts.filter(|part| part.exists()).collect())
}
