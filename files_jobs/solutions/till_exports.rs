// Till exports
//
// The file has no header, so the schema gives the columns their names. Spark
// reads `""` as null by default. Polars does the same once the empty text is
// its null value.

use std::path::Path;

use polars::prelude::*;

/// The rows of the file: `receipt`, `cashier` and `voucher`.
pub fn till_exports(folder: &Path) -> PolarsResult<LazyFrame> {
    let text = |name: &str| Field::new(name.into(), DataType::String);
    let schema =
        Schema::from_iter(["receipt", "cashier", "voucher"].map(text));
    LazyCsvReader::new(PlRefPath::try_from_path(&folder.join("till.csv"))?)
        .with_has_header(false)
        .with_null_values(Some(NullValues::AllColumnsSingle("".into())))
        .with_schema(Some(Arc::new(schema)))
        .finish()
}
