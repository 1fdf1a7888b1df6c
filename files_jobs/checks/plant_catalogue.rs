use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "unknown taken for false",
        "JSON Lines",
        "Where a line has no `hardy`, the value is null, and a filter \
             drops a null. Such a plant must be kept, so use \
             `fill_null(true)`.",
        |inputs| unknown_taken_for_false(inputs.get("folder")?),
    )
}

fn unknown_taken_for_false(folder: &Path) -> PolarsResult<LazyFrame> {
    let schema = Schema::from_iter([
        Field::new("name".into(), DataType::String),
        Field::new("height".into(), DataType::Int64),
        Field::new("hardy".into(), DataType::Boolean),
    ]);
    let path = PlRefPath::try_from_path(&folder.join("catalogue.jsonl"))?;
    let plants =
        LazyJsonLineReader::new(path).with_schema(Some(Arc::new(schema)));
    let is_rose = col("name").str().starts_with(lit("Rosa"));
    Ok(plants
        .finish()?
        .filter(is_rose.and(col("hardy")))
        .drop(cols(["hardy"])))
}
