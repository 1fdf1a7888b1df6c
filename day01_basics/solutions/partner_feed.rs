// Partner feed
//
// Expressions are ordinary values, so a loop can build one for each field of
// the layout. `null_past_end` gives null when a line is too short, and plain
// `cast` gives null for a bad number. Spark's CSV parser does both.
//
// An empty field would stay as empty text, so the `when` makes it null. A
// double is trimmed first, because Spark allows spaces around a double. It
// does not allow them around a long.

use polars::prelude::*;

/// The lines, split into the columns that `layout` describes.
pub fn partner_feed(
    feed: LazyFrame,
    layout: &str,
) -> PolarsResult<LazyFrame> {
    let parts = col("line").str().split(lit(";"));
    let null_past_end = true;
    let mut columns = Vec::new();
    for (position, field) in (0..).zip(layout.split(',')) {
        let field = parse_field(field)?;
        let text = parts.clone().list().get(lit(position), null_past_end);
        let value = if field.dtype == DataType::Float64 {
            text.str().strip_chars(lit(" "))
        } else {
            when(text.clone().eq(lit(""))).then(lit(NULL)).otherwise(text)
        };
        columns.push(value.cast(field.dtype).alias(field.name));
    }
    Ok(feed.select(columns))
}

/// Reads one field of a layout, such as `bike long`. The pattern
/// `[name, "long"]` fits a list of two words whose second is `long`.
fn parse_field(text: &str) -> PolarsResult<Field> {
    let words: Vec<&str> = text.split_whitespace().collect();
    let (name, dtype) = match words[..] {
        [name, "string"] => (name, DataType::String),
        [name, "long"] => (name, DataType::Int64),
        [name, "double"] => (name, DataType::Float64),
        _ => polars_bail!(ComputeError: "`{text}` in the layout must be a \
            name, then string, long or double"),
    };
    Ok(Field::new(name.into(), dtype))
}
