//! The challenge once more, as Spark runs it: shuffle, then one partition at
//! a time.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use polars::io::ipc::BatchedWriter;
use polars::prelude::*;
use polars_arrow::io::ipc::write::default_ipc_fields;

use crate::capstone::{challenge, region_totals, with_totals};
use crate::ranges::range_of_name;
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

/// Adds each batch's rows to the file of their `range`, and lists the files
/// in order. A partitioned `sink` would hold megabytes for each open file.
fn shuffle(rows: LazyFrame, folder: &Path) -> PolarsResult<Vec<PathBuf>> {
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
    stream(rows.sink_batches(spread, maintain_order, None)?)?;
    let mut files = std::mem::take(&mut *files.lock().unwrap());
    files.values_mut().try_for_each(BatchedWriter::finish)?;
    Ok(files.into_keys().collect())
}

fn create(path: &Path, schema: &Schema) -> PolarsResult<BatchedWriter<File>> {
    let arrow = schema.to_arrow(CompatLevel::newest());
    let fields = default_ipc_fields(arrow.iter_values());
    IpcWriter::new(File::create(path)?).batched(schema, fields)
}
