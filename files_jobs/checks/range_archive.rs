use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "one scan",
            "Many files",
            "A single scan takes its columns from the first file. Scan each \
             file on its own, and stack them with `concat_lf_diagonal`.",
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
        .mistake(
            "years written out",
            "Many files",
            "The folder may hold files for any years. List them with \
             `std::fs::read_dir`.",
            |inputs| years_written_out(inputs.get("folder")?),
        )
}

fn years_written_out(folder: &Path) -> PolarsResult<LazyFrame> {
    let mut years = Vec::new();
    for year in 2020..=2026 {
        let path = folder.join(format!("range/{year}.parquet"));
        if path.exists() {
            let path = PlRefPath::try_from_path(&path)?;
            years.push(LazyFrame::scan_parquet(path, Default::default())?);
        }
    }
    let merged = concat_lf_diagonal(years, Default::default())?;
    Ok(merged.select([col("sku"), col("cents"), col("pot")]))
}
