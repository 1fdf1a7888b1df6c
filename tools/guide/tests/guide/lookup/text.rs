use polars::prelude::*;

use super::Operation;

pub const ROWS: &[Operation] = expressions! {
    upper "strings" col("name").str().to_uppercase();
    lower "strings" col("name").str().to_lowercase();
    length "strings" col("name").str().len_chars();
    trim "strings" col("name").str().strip_chars(lit(" "));
    substring "strings" col("name").str().slice(lit(1), lit(3));
    concat "concat_str strings"
        concat_str([col("name"), col("team")], "", false);
    concat_ws "concat_str strings"
        concat_str([col("name"), col("team")], "-", true);
    contains "strings regex" col("name").str().contains_literal(lit("na"));
    startswith "strings" col("name").str().starts_with(lit("A"));
    rlike "strings regex" col("name").str().contains(lit("^[A-B]"), true);
    regexp_replace "strings regex"
        col("name").str().replace_all(lit("[aeo]"), lit("*"), false);
    split "strings"
        col("name").str().split(lit(" ")).list().get(lit(1), true);
};
