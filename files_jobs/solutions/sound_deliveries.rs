// Sound deliveries
//
// After the cast, a bad value and a missing one are both null. So the filter
// comes first, while the text still tells them apart.

use std::path::Path;

use polars::prelude::*;

/// `item` and `units`, from the sound lines.
pub fn sound_deliveries(folder: &Path) -> PolarsResult<LazyFrame> {
    let path = PlRefPath::try_from_path(&folder.join("deliveries.csv"))?;
    let as_text = LazyCsvReader::new(path).with_infer_schema_length(Some(0));
    let units = || col("units").cast(DataType::Int64);
    Ok(as_text
        .finish()?
        .filter(col("units").is_null().or(units().is_not_null()))
        .with_column(units()))
}
