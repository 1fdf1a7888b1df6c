use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "guessed types",
        "Options and a schema",
        "With no schema Polars guesses the types, and a sku such as 007 \
             becomes the number 7. Give the reader a schema.",
        |inputs| guessed_types(inputs.get("folder")?),
    )
}

fn guessed_types(folder: &Path) -> PolarsResult<LazyFrame> {
    LazyCsvReader::new(PlRefPath::try_from_path(&folder.join("prices.csv"))?)
        .with_separator(b';')
        .with_null_values(Some(NullValues::AllColumnsSingle("-".into())))
        .finish()
}
