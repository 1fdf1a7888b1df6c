use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    upper "strings" col("name").str().to_uppercase();
    lower "strings" col("name").str().to_lowercase();
    length "strings" col("name").str().len_chars();
    trim "strings" col("name").str().strip_chars(lit(" "));
    substring "strings" col("name").str().slice(lit(1), lit(3));
    substr "strings" col("name").str().slice(lit(-3), lit(2));
    substr_columns "strings round_series"
        col("name").str().slice(col("start") - lit(1), col("size"))
        => when(col("size").is_not_null()).then(col("name").str().slice(col("start") - col("start").gt(0).cast(DataType::Int32), col("size").clip_min(lit(0)))).otherwise(lit(NULL));
    substring_index "strings"
        col("name").str().split(lit(".")).list().head(lit(2)).list().join(lit("."), true);
    substring_index_end "strings"
        col("name").str().split(lit(".")).list().tail(lit(2)).list().join(lit("."), true);
    concat "concat_str strings"
        concat_str([col("name"), col("team")], "", false);
    concat_ws "concat_str strings"
        concat_str([col("name"), col("team")], "-", true);
    contains "strings regex" col("name").str().contains_literal(lit("na"));
    startswith "strings" col("name").str().starts_with(lit("A"));
    rlike "strings regex" col("name").str().contains(lit("^[A-B]"), true);
    regexp_replace "strings regex"
        col("name").str().replace_all(lit("([a-z])([0-9]+)"), lit("${2}_${1}"), false);
    split "strings"
        col("name").str().split(lit(" ")).list().get(lit(1), true);
};
