use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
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
        .mistake(
            "years written out",
            "Many files",
            "The folder may hold any years. List it with fs::read_dir.",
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
