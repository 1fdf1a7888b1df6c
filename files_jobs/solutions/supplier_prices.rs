// Supplier prices
//
// A schema keeps `007` as text, and makes the types the same whatever the
// file holds today. The null text applies to every column.

use std::path::Path;

use polars::prelude::*;

/// `sku`, `plant` and `price`.
pub fn supplier_prices(folder: &Path) -> PolarsResult<LazyFrame> {
    let schema = Schema::from_iter([
        Field::new("sku".into(), DataType::String),
        Field::new("plant".into(), DataType::String),
        Field::new("price".into(), DataType::Float64),
    ]);
    LazyCsvReader::new(PlRefPath::try_from_path(&folder.join("prices.csv"))?)
        .with_separator(b';')
        .with_null_values(Some(NullValues::AllColumnsSingle("-".into())))
        .with_schema(Some(Arc::new(schema)))
        .finish()
}
