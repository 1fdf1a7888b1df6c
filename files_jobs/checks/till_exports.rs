use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a row taken for a header",
            "Options and a schema",
            "Spark's default is no header, and Polars' is one.",
            |inputs| a_row_taken_for_a_header(inputs.get("folder")?),
        )
        .mistake(
            "empty text",
            "Options and a schema",
            "Spark reads an empty field in quotes as null, and Polars as \
             empty text.",
            |inputs| empty_text(inputs.get("folder")?),
        )
}

fn a_row_taken_for_a_header(folder: &Path) -> PolarsResult<LazyFrame> {
    let text = |name: &str| Field::new(name.into(), DataType::String);
    let schema =
        Schema::from_iter(["receipt", "cashier", "voucher"].map(text));
    LazyCsvReader::new(PlRefPath::try_from_path(&folder.join("till.csv"))?)
        .with_null_values(Some(NullValues::AllColumnsSingle("".into())))
        .with_schema(Some(Arc::new(schema)))
        .finish()
}

fn empty_text(folder: &Path) -> PolarsResult<LazyFrame> {
    let text = |name: &str| Field::new(name.into(), DataType::String);
    let schema =
        Schema::from_iter(["receipt", "cashier", "voucher"].map(text));
    LazyCsvReader::new(PlRefPath::try_from_path(&folder.join("till.csv"))?)
        .with_has_header(false)
        .with_schema(Some(Arc::new(schema)))
        .finish()
}
