// Partner feed
//
// A `Schema` and a list of expressions are ordinary values, so a loop can
// build them. `get(.., true)` gives null past the end of a short line, and
// the lenient `cast` gives null for a bad number, as Spark's CSV parser does.
// Empty text is a valid string, so it needs a test of its own. Spark's parser
// allows spaces round a double, but not round a long.

use polars::prelude::*;

/// The lines, split into the columns that `layout` describes.
pub fn partner_feed(
    feed: LazyFrame,
    layout: &str,
) -> PolarsResult<LazyFrame> {
    let schema: Schema =
        layout.split(',').map(parse_field).collect::<PolarsResult<_>>()?;
    let parts = col("line").str().split(lit(";"));
    let mut columns = Vec::new();
    for (position, Field { name, dtype }) in (0..).zip(schema.iter_fields()) {
        let text = parts.clone().list().get(lit(position), true);
        let value = match dtype {
            DataType::Float64 => text.str().strip_chars(lit(" ")),
            _ => {
                when(text.clone().eq(lit(""))).then(lit(NULL)).otherwise(text)
            }
        };
        columns.push(value.cast(dtype).alias(name));
    }
    Ok(feed.select(columns))
}

fn parse_field(text: &str) -> PolarsResult<Field> {
    let (name, dtype) = match text.split_whitespace().collect::<Vec<_>>()[..]
    {
        [name, "string"] => (name, DataType::String),
        [name, "long"] => (name, DataType::Int64),
        [name, "double"] => (name, DataType::Float64),
        _ => polars_bail!(ComputeError: "`{text}` in the layout must be a \
            name, then string, long or double"),
    };
    Ok(Field::new(name.into(), dtype))
}
