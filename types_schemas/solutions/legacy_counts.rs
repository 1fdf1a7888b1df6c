// Legacy counts
//
// Plain `cast` is close to the old Spark, which also gave null. The fraction
// is cut from the text: going through a float would let `1e2` in, and lose
// the digits of a long number.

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
