use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "names written out",
            "Code driven by the schema",
            "Other tables have other columns. Take the names from \
             collect_schema.",
            |inputs| names_written_out(inputs.table("manifest")?),
        )
        .mistake(
            "only A to Z lowered",
            "Code driven by the schema",
            "to_ascii_lowercase leaves É as it is. Python's lower is \
             to_lowercase.",
            |inputs| {
                renamed(inputs.table("manifest")?, |name| {
                    name.trim().to_ascii_lowercase()
                })
            },
        )
        .mistake(
            "only ASCII trimmed",
            "Code driven by the schema",
            "Python's strip takes off all white space, a no-break space \
             too. So does Rust's trim.",
            |inputs| {
                renamed(inputs.table("manifest")?, |name| {
                    name.trim_ascii().to_lowercase()
                })
            },
        )
}

fn names_written_out(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(manifest.rename(["Lot ID", " Farm"], ["lot_id", "farm"], true))
}

fn renamed(
    mut manifest: LazyFrame,
    tidy: fn(&str) -> String,
) -> PolarsResult<LazyFrame> {
    let schema = manifest.collect_schema()?;
    let names = schema.iter_names().map(|name| tidy(name).replace(' ', "_"));
    Ok(manifest.rename(schema.iter_names(), names, true))
}
