use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "one scan",
        "Many files",
        "A single scan takes its columns from the first file. Stack \
             the files by name.",
        |inputs| {
            LazyFrame::scan_parquet(
                PlRefPath::try_from_path(
                    &inputs.get::<&Path>("folder")?.join("range"),
                )?,
                Default::default(),
            )
            .map(|all| all.select([col("sku"), col("cents"), col("pot")]))
        },
    )
}
