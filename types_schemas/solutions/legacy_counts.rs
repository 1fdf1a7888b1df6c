// Legacy counts
//
// With ANSI mode off, Spark gives null for bad text, as Polars' `cast` does.
// But it also cuts off a fraction, so `replace_all` removes that from the
// text. Its `false` is `literal`, so the pattern is a regular expression.
// Casting through a float instead would accept `1e2`, and would change the
// last digits of a very long number.

use polars::prelude::*;

/// The integer `bags`, and the float `each`.
pub fn legacy_counts(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = (col("bags").str().strip_chars(lit(" \t\r\n")))
        .str()
        .replace_all(lit(r"\.[0-9]*$"), lit(""), false)
        .cast(DataType::Int64);
    let each = when(col("bags").neq(0))
        .then(col("kilos").true_div(col("bags")))
        .otherwise(lit(NULL));
    Ok(lots.with_column(bags).select([col("bags"), each.alias("each")]))
}
