use std::fs::{self, File};
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "spaces kept",
            "Writing CSV",
            "Spark's CSV writer takes the spaces off both ends of text, and \
             Polars' does not. Trim `name` with `str().strip_chars(lit(\" \
             \"))`.",
            |inputs| {
                inputs.rows(spaces_kept(
                    inputs.table("plants")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "Spark's date pattern",
            "Writing CSV",
            "Polars prints `dd/MM/yyyy` as it is, because its date formats \
             use % codes. Write `%d/%m/%Y`.",
            |inputs| {
                inputs.rows(sparks_pattern(
                    inputs.table("plants")?,
                    inputs.get("folder")?,
                ))
            },
        )
}

fn spaces_kept(plants: LazyFrame, folder: &Path) -> PolarsResult<()> {
    write_labels(plants, folder, "%d/%m/%Y")
}

fn write_labels(
    plants: LazyFrame,
    folder: &Path,
    date_format: &str,
) -> PolarsResult<()> {
    let mut labels = plants.sort(["sku"], Default::default()).collect()?;
    fs::create_dir_all(folder.join("out"))?;
    CsvWriter::new(File::create(folder.join("out/labels.csv"))?)
        .with_separator(b';')
        .with_date_format(Some(date_format.into()))
        .with_null_value("?".into())
        .finish(&mut labels)
}

fn sparks_pattern(plants: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let trimmed = plants.with_column(col("name").str().strip_chars(lit(" ")));
    write_labels(trimmed, folder, "dd/MM/yyyy")
}
