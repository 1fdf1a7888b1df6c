// Plant catalogue
//
// With a schema, a key that no line has is a column of nulls. Without one,
// the job would fail on a day when no line has `hardy`. `fill_null(true)`
// treats a plant as hardy when that is not known.

use std::path::Path;

use polars::prelude::*;

/// The `name` and `height` of each rose that may be hardy.
pub fn plant_catalogue(folder: &Path) -> PolarsResult<LazyFrame> {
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
        .filter(is_rose.and(col("hardy").fill_null(true)))
        .drop(cols(["hardy"])))
}
