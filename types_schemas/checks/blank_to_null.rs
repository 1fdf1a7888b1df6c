use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "all white space",
            "Code driven by the schema",
            "Spark's trim removes only spaces, and leaves tabs and other white \
             space. Write strip_chars(lit(\" \")).",
            |inputs| all_white_space(inputs.table("manifest")?),
        )
        .mistake(
            "null in the first branch",
            "Code driven by the schema",
            "A when takes its name from its first then, so then(lit(NULL)) \
             names every result literal. Reverse the test, put the text in \
             then, and end with otherwise(lit(NULL)).",
            |inputs| null_first(inputs.table("manifest")?),
        )
}

fn all_white_space(mut manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut cleaned = Vec::new();
    for (name, dtype) in manifest.collect_schema()?.iter() {
        if dtype.is_string() {
            let text = || col(name.clone()).str().strip_chars(lit(NULL));
            let is_known = text().neq(lit("")).and(text().neq(lit("n/a")));
            cleaned.push(when(is_known).then(text()).otherwise(lit(NULL)));
        }
    }
    Ok(manifest.with_columns(cleaned))
}

fn null_first(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let texts = dtype_col(&DataType::String).as_selector().as_expr();
    let text = || texts.clone().str().strip_chars(lit(" "));
    let is_blank = text().eq(lit("")).or(text().eq(lit("n/a")));
    let cleaned = when(is_blank).then(lit(NULL)).otherwise(text());
    Ok(manifest.with_columns([cleaned]))
}
