use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "all white space",
        "Code driven by the schema",
        "Spark's trim removes only spaces, and leaves tabs and other white \
         space. Write strip_chars(lit(\" \")).",
        |inputs| all_white_space(inputs.table("manifest")?),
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
