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
.mistake("lower case only", "Casts", "Spark reads N and TRUE as well as n and true. Start each \
             pattern with (?i), which makes it ignore case.", |inputs| lower_case_only(inputs.table("manifest")?),)
.mistake("a when with no name", "Casts", "A when takes the name of its first then, and lit(true) is \
             called literal. Add .alias(\"organic\") after otherwise.", |inputs| a_when_with_no_name(inputs.table("manifest")?),)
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

fn lower_case_only(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = |name| col(name).str().strip_chars(lit(" \t\r\n"));
    let is =
        |words: &str| trimmed("organic").str().contains(lit(words), true);
    let organic = when(is("^(t|true|y|yes|1)$"))
        .then(true)
        .when(is("^(f|false|n|no|0)$"))
        .then(false)
        .otherwise(lit(NULL));
    Ok(manifest.select([
        trimmed("bags").cast(DataType::Int64),
        organic.alias("organic"),
    ]))
}

fn a_when_with_no_name(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let trimmed = |name| col(name).str().strip_chars(lit(" \t\r\n"));
    let is =
        |words: &str| trimmed("organic").str().contains(lit(words), true);
    let organic = when(is("(?i)^(t|true|y|yes|1)$"))
        .then(true)
        .when(is("(?i)^(f|false|n|no|0)$"))
        .then(false)
        .otherwise(lit(NULL));
    Ok(manifest.select([trimmed("bags").cast(DataType::Int64), organic]))
}
