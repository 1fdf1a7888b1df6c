use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a pattern",
        "Partitioned folders",
        "Polars reads the keys only when it is given the folder \
             itself.",
        |inputs| {
            LazyFrame::scan_parquet(
                PlRefPath::try_from_path(
                    &inputs.get::<&Path>("folder")?.join("stock/*/*.parquet"),
                )?,
                ScanArgsParquet {
                    hive_options: HiveOptions::new_disabled(),
                    ..Default::default()
                },
            )
            .map(|all| all.filter(col("month").gt_eq(3)))
        },
    )
}
