use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "names written out",
            "Code driven by the schema",
            "The other tables have other columns, so the names cannot be \
             written in the code. Read them from collect_schema.",
            |inputs| names_written_out(inputs.table("manifest")?),
        )
        .mistake(
            "only A to Z lowered",
            "Code driven by the schema",
            "to_ascii_lowercase changes only A to Z, and leaves É as it is. \
             Use to_lowercase, which is Python's lower.",
            |inputs| {
                renamed(inputs.table("manifest")?, |name| {
                    name.trim().to_ascii_lowercase()
                })
            },
        )
        .mistake(
            "only ASCII trimmed",
            "Code driven by the schema",
            "Python's strip removes every kind of white space, including a \
             no-break space, and trim_ascii does not. Use trim.",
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
