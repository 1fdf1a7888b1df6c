// Label printer
//
// Polars writes one file, so there is no need for `coalesce`. Both engines
// put quotes around a field that holds the separator. Only Spark trims text
// as it writes, so here `strip_chars` does that first.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

/// Creates the folder `out`, and writes the file in it.
pub fn label_printer(plants: LazyFrame, folder: &Path) -> PolarsResult<()> {
    let mut labels = plants
        .with_column(col("name").str().strip_chars(lit(" ")))
        .sort(["sku"], Default::default())
        .collect()?;
    fs::create_dir_all(folder.join("out"))?;
    CsvWriter::new(File::create(folder.join("out/labels.csv"))?)
        .with_separator(b';')
        .with_date_format(Some("%d/%m/%Y".into()))
        .with_null_value("?".into())
        .finish(&mut labels)
}
