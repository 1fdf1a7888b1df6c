//! The challenge once more, as Spark runs it: shuffle, then one partition at
//! a time.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use polars::io::ipc::BatchedWriter;
use polars::prelude::*;
use polars_arrow::io::ipc::write::default_ipc_fields;

use crate::capstone::{challenge, region_totals, with_totals};
use crate::ranges::range_of_name;
use crate::tuned::{running_figures, stream};

/// This form does Spark's shuffle by hand, so that the whole table is never
/// in memory. A window needs only one salesperson's rows at a time.
///
/// `range_of_name` cuts the names into alphabetical ranges that hold about
/// the same number of rows. `shuffle` writes each row to the file of its
/// range. The loop then reads one file at a time, computes its windows, and
/// hands that piece of the result to `write`. The next piece reuses the same
/// memory.
pub fn partitioned(
    sales: LazyFrame,
    write: &mut dyn FnMut(LazyFrame) -> PolarsResult<()>,
) -> PolarsResult<()> {
    let (range, ranges) = range_of_name(sales.clone())?;
    let rows = sales.clone().with_column(range.alias("range"));
    // Removed when it goes out of scope, after an error too.
    let folder = tempfile::tempdir()?;
    let parts = shuffle(rows, ranges, folder.path())?;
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

/// Appends each batch's rows to the file of their `range`, and returns the
/// files in order. Polars' partitioned `sink` could do this, but it would
/// hold megabytes of memory for each open file.
fn shuffle(
    rows: LazyFrame,
    ranges: usize,
    folder: &Path,
) -> PolarsResult<Vec<PathBuf>> {
    let files = Arc::new(Mutex::new(BTreeMap::new()));
    let (open, base) = (files.clone(), folder.to_owned());
    let spread = PlanCallback::new(move |batch: DataFrame| {
        let mut open = open.lock().unwrap();
        let include_key = true;
        for mut rows in batch.partition_by(["range"], include_key)? {
            let range = rows.drop_in_place("range")?;
            let range: u32 = range.get(0)?.try_extract()?;
            let path = base.join(format!("{range:03}.ipc"));
            if !open.contains_key(&path) {
                open.insert(path.clone(), create(&path, rows.schema())?);
            }
            open.get_mut(&path).unwrap().write_batch(&rows)?;
        }
        let should_stop = false;
        Ok(should_stop)
    });
    let maintain_order = true;
    // Small writes are slow, so a batch has about 3,000 rows for each file.
    let batch_rows = NonZeroUsize::new(3072 * ranges);
    stream(rows.sink_batches(spread, maintain_order, batch_rows)?)?;
    let mut files = std::mem::take(&mut *files.lock().unwrap());
    files.values_mut().try_for_each(BatchedWriter::finish)?;
    Ok(files.into_keys().collect())
}

fn create(path: &Path, schema: &Schema) -> PolarsResult<BatchedWriter<File>> {
    let arrow = schema.to_arrow(CompatLevel::newest());
    let fields = default_ipc_fields(arrow.iter_values());
    IpcWriter::new(File::create(path)?).batched(schema, fields)
}
