// Supplier prices
//
// The schema keeps a sku such as `007` as text, and gives the same types
// whatever today's file holds. `AllColumnsSingle` makes `-` mean null in
// every column.

use std::path::Path;

use polars::prelude::*;

/// The rows of the file: `sku`, `plant` and `price`.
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
