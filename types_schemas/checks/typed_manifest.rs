use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "no trimming",
        "Casts",
        "Spark ignores spaces, tabs and line ends around the text that it \
         casts, and Polars does not. Remove them with strip_chars first.",
        |inputs| no_trimming(inputs.table("manifest")?),
    )
}

fn no_trimming(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = |name| col(name);
    let is =
        |words: &str| trimmed("organic").str().contains(lit(words), true);
    let organic = when(is("(?i)^(t|true|y|yes|1)$"))
        .then(true)
        .when(is("(?i)^(f|false|n|no|0)$"))
        .then(false)
        .otherwise(lit(NULL));
    Ok(manifest.select([
        trimmed("bags").cast(DataType::Int64),
        organic.alias("organic"),
    ]))
}
