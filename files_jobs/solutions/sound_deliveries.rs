// Sound deliveries
//
// `with_infer_schema_length(Some(0))` reads every column as text. After the
// cast, a bad value and a missing one are both null. So the filter comes
// first, while the text can still tell them apart.

use std::path::Path;

use polars::prelude::*;

/// The `item` and the integer `units` of each line that is kept.
pub fn sound_deliveries(folder: &Path) -> PolarsResult<LazyFrame> {
    let path = PlRefPath::try_from_path(&folder.join("deliveries.csv"))?;
    let as_text = LazyCsvReader::new(path).with_infer_schema_length(Some(0));
    let units = || col("units").cast(DataType::Int64);
    Ok(as_text
        .finish()?
        .filter(col("units").is_null().or(units().is_not_null()))
        .with_column(units()))
}
