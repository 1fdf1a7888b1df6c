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
                let feed = inputs.table("feed")?;
                split(feed, inputs.get("layout")?, false, |text| text)
            },
        )
        .mistake(
            "empty text kept",
            "Missing fields",
            "split leaves an empty field as empty text, where Spark's CSV \
             parser gives null. Use when to make it null.",
            |inputs| {
                let feed = inputs.table("feed")?;
                split(feed, inputs.get("layout")?, true, |text| text)
            },
        )
        .mistake(
            "spaces around a double",
            "Missing fields",
            "cast gives null for \" 0.5\", where Spark's CSV parser ignores \
             the space. Trim a double with str().strip_chars(lit(\" \")) \
             before the cast. Do not trim a long or a string.",
            |inputs| {
                let feed = inputs.table("feed")?;
                split(feed, inputs.get("layout")?, true, empty_as_null)
            },
        )
}

fn empty_as_null(text: Expr) -> Expr {
    when(text.clone().eq(lit(""))).then(lit(NULL)).otherwise(text)
}

fn split(
    feed: LazyFrame,
    layout: &str,
    null_past_end: bool,
    clean: fn(Expr) -> Expr,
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
        columns.push(clean(text).cast(dtype).alias(name));
    }
    Ok(feed.select(columns))
}
