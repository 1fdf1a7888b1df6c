use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "straight into the folder",
        "Write modes",
        "The old parts of a restated day are still there, beside the \
             new one.",
        |inputs| {
            inputs.rows(save_by_day(
                inputs.table("restated")?,
                &inputs.get::<&Path>("folder")?.join("out"),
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
    let parquet = FileWriteFormat::Parquet(Default::default());
    let args = UnifiedSinkArgs { mkdir: true, ..Default::default() };
    rows.sink(destination, parquet, args)?.collect()?;
    Ok(())
}
