use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "missing taken for bad",
            "Bad records",
            "An empty field is null, and its line must stay. Filter while \
             `units` is still text: keep a row if the text is null, or if \
             its cast is not null. Replace `units` with the cast afterwards.",
            |inputs| missing_taken_for_bad(inputs.get("folder")?),
        )
        .mistake(
            "bad lines kept",
            "Bad records",
            "`cast` turns \"a dozen\" into null, and keeps its line. After \
             that, no filter can tell it from an empty field. Filter while \
             `units` is still text, and replace it with the cast afterwards.",
            |inputs| filtered_after_the_cast(inputs.get("folder")?),
        )
}

fn missing_taken_for_bad(folder: &Path) -> PolarsResult<LazyFrame> {
    let path = PlRefPath::try_from_path(&folder.join("deliveries.csv"))?;
    let as_text = LazyCsvReader::new(path).with_infer_schema_length(Some(0));
    let units = || col("units").cast(DataType::Int64);
    Ok(as_text.finish()?.filter(units().is_not_null()).with_column(units()))
}

fn filtered_after_the_cast(folder: &Path) -> PolarsResult<LazyFrame> {
    let path = PlRefPath::try_from_path(&folder.join("deliveries.csv"))?;
    let as_text = LazyCsvReader::new(path).with_infer_schema_length(Some(0));
    let units = || col("units").cast(DataType::Int64);
    Ok(as_text
        .finish()?
        .with_column(units())
        .filter(col("units").is_null().or(units().is_not_null())))
}
