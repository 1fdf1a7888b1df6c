// Nightly close
//
// The job has three parts. `read_tills` reads the files, `totals` turns
// frames into a frame, and `save_by_day` writes it. `totals` touches no file,
// so it can be tested on a few rows.
//
// Everything from the scans to the sink is one lazy query. It writes to the
// folder `new`, and `out` is replaced only after that has worked.

use std::fs;
use std::path::Path;

use polars::prelude::*;

/// Replaces `out`. Its files hold `branch`, `family`, `lines`, `takings` and
/// `returned`.
pub fn nightly_close(folder: &Path) -> PolarsResult<()> {
    let products =
        PlRefPath::try_from_path(&folder.join("products.parquet"))?;
    let products = LazyFrame::scan_parquet(products, Default::default())?;
    let [new, old, out] = ["new", "old", "out"].map(|name| folder.join(name));
    clear(&new)?;
    fs::create_dir_all(&new)?;
    save_by_day(totals(read_tills(folder)?, products), &new)?;
    fs::create_dir_all(&out)?;
    clear(&old)?;
    fs::rename(&out, &old)?;
    fs::rename(&new, &out)?;
    Ok(fs::remove_dir_all(&old)?)
}

fn read_tills(folder: &Path) -> PolarsResult<LazyFrame> {
    let schema = Schema::from_iter([
        Field::new("receipt".into(), DataType::Int64),
        Field::new("day".into(), DataType::Date),
        Field::new("sku".into(), DataType::String),
        Field::new("units".into(), DataType::String),
    ]);
    let files = PlRefPath::try_from_path(&folder.join("tills/*.csv"))?;
    let tills = LazyCsvReader::new(files)
        .with_schema(Some(Arc::new(schema)))
        .with_include_file_paths(Some("branch".into()))
        .finish()?;
    Ok(tills.with_column(col("branch").str().extract(lit(r"(\w+)\.csv"), 1)))
}

fn totals(tills: LazyFrame, products: LazyFrame) -> LazyFrame {
    let returned = col("units").filter(col("units").lt(0)).sum().abs();
    tills
        .unique(None, UniqueKeepStrategy::Any)
        .with_column(col("units").cast(DataType::Int64))
        .filter(col("day").is_not_null().and(col("units").neq(0)))
        .left_join(products, "sku", "sku")
        .group_by([
            col("day"),
            col("branch"),
            col("family").fill_null(lit("other")),
        ])
        .agg([
            len().alias("lines"),
            (col("units") * col("cents")).sum().alias("takings"),
            returned.alias("returned"),
        ])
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
