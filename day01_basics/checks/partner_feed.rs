use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "reading past the end of a line",
            "Missing fields",
            "list().get fails on a line that is too short. Pass true as its \
             second argument, and it gives null there.",
            |inputs| {
                split(inputs.table("feed")?, inputs.get("layout")?, false)
            },
        )
        .mistake(
            "empty text kept",
            "Missing fields",
            "split leaves an empty field as empty text, where Spark's CSV \
             parser gives null. Use when to make it null.",
            |inputs| {
                split(inputs.table("feed")?, inputs.get("layout")?, true)
            },
        )
}

fn split(
    feed: LazyFrame,
    layout: &str,
    null_past_end: bool,
) -> PolarsResult<LazyFrame> {
    let fields = layout.split(", ").filter_map(|field| field.split_once(' '));
    let parts = col("line").str().split(lit(";"));
    let mut columns = Vec::new();
    for (position, (name, kind)) in (0..).zip(fields) {
        let dtype = match kind {
            "long" => DataType::Int64,
            "double" => DataType::Float64,
            _ => DataType::String,
        };
        let text = parts.clone().list().get(lit(position), null_past_end);
        columns.push(text.cast(dtype).alias(name));
    }
    Ok(feed.select(columns))
}
