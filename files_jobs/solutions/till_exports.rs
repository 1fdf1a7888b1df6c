// Till exports
//
// The schema supplies the names that a header would have. Spark's default
// null text is the empty one, quoted or not, so say the same.

use std::path::Path;

use polars::prelude::*;

/// `receipt`, `cashier` and `voucher`.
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
