use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a row taken for a header",
            "The defaults for CSV",
            "Spark expects no header by default, but Polars expects one, so \
             the first row is lost. Call `with_has_header(false)`.",
            |inputs| a_row_taken_for_a_header(inputs.get("folder")?),
        )
        .mistake(
            "empty text",
            "The defaults for CSV",
            "Spark reads \"\" as null, and Polars reads it as empty text. \
             Make the empty text the null value, with `with_null_values`.",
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
