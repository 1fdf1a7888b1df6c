use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    endswith "strings" col("name").str().ends_with(lit("a"));
    like "strings regex" col("name").str().contains(lit("(?s)^a.b.*$"), true);
    regexp_extract "strings regex"
        col("name").str().extract(lit("([0-9]+)"), 1).fill_null(col("name").str().head(lit(0)));
    lpad "strings string_pad"
        col("name").str().pad_start(lit(5), '0').str().head(lit(5));
    rpad "strings string_pad"
        col("name").str().pad_end(lit(5), '.').str().head(lit(5));
    initcap "strings list_eval"
        col("name").str().split(lit(" ")).list().eval(element().str().head(lit(1)).str().to_uppercase() + element().str().slice(lit(1), lit(NULL)).str().to_lowercase()).list().join(lit(" "), true);
    translate "strings find_many"
        col("name").str().replace_many(lit(Series::new("".into(), ["a", "b", "-"])).implode(true), lit(Series::new("".into(), ["b", "a", ""])).implode(true), false, false);
    format_string "strings concat_str string_pad"
        format_str("{}-{}", &[col("name"), col("n").cast(DataType::String).str().zfill(lit(3))])?;
    udf "" map_text(col("name"), |name| name.chars().rev().collect());
    udf_two_columns "" {
        let label = |name: Option<&str>, n: Option<i64>| Some(format!("{}:{}", name?, n.unwrap_or(0)));
        let each = move |c: &mut [Column]| {
            let labels: StringChunked = arity::broadcast_binary_elementwise(c[0].str()?, c[1].i64()?, label);
            Ok(labels.into_column())
        };
        map_multiple(each, [col("name"), col("n")], |_, f| Ok(Field::new(f[0].name.clone(), DataType::String)))
    };
    levenshtein "" {
        let distance = |a: Option<&str>, b: Option<&str>| Some(strsim::levenshtein(a?, b?) as i32);
        let each = move |c: &mut [Column]| {
            let distances: Int32Chunked = arity::broadcast_binary_elementwise(c[0].str()?, c[1].str()?, distance);
            Ok(distances.into_column())
        };
        map_multiple(each, [col("name"), col("other")], |_, f| Ok(Field::new(f[0].name.clone(), DataType::Int32)))
    };
};
