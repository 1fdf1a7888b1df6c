use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "missing taken for bad",
        "Bad records",
        "An empty field is null, which is not malformed. Drop a row \
             only if its text is not null and its cast is.",
        |inputs| missing_taken_for_bad(inputs.get("folder")?),
    )
}

fn missing_taken_for_bad(folder: &Path) -> PolarsResult<LazyFrame> {
    let path = PlRefPath::try_from_path(&folder.join("deliveries.csv"))?;
    let as_text = LazyCsvReader::new(path).with_infer_schema_length(Some(0));
    let units = || col("units").cast(DataType::Int64);
    Ok(as_text.finish()?.filter(units().is_not_null()).with_column(units()))
}
