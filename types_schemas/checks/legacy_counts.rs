use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "infinity",
            "Casts",
            "true_div by zero gives infinity or NaN. With ANSI mode off \
             Spark gives null, so divide inside a when that tests the \
             divisor.",
            |inputs| infinity(inputs.table("lots")?),
        )
        .mistake(
            "null for a fraction",
            "Casts",
            "With ANSI mode off, Spark casts the text 12.9 to 12, and \
             Polars casts it to null. Remove the point and the digits after \
             it first.",
            |inputs| null_for_a_fraction(inputs.table("lots")?),
        )
        .mistake(
            "white space left on",
            "Casts",
            "Spark's cast ignores spaces, tabs and line ends around a \
             number, and Polars' cast gives null for such text. First call \
             str().strip_chars(lit(\" \\t\\r\\n\")).",
            |inputs| white_space_left_on(inputs.table("lots")?),
        )
}

fn infinity(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = (col("bags").str().strip_chars(lit(" \t\r\n")))
        .str()
        .replace_all(lit(r"\.[0-9]*$"), lit(""), false)
        .cast(DataType::Int64);
    let each = when(col("bags").is_not_null())
        .then(col("kilos").true_div(col("bags")))
        .otherwise(lit(NULL));
    Ok(lots.with_column(bags).select([col("bags"), each.alias("each")]))
}

fn null_for_a_fraction(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = (col("bags").str().strip_chars(lit(" \t\r\n")))
        .str()
        .to_lowercase()
        .cast(DataType::Int64);
    let each = when(col("bags").neq(0))
        .then(col("kilos").true_div(col("bags")))
        .otherwise(lit(NULL));
    Ok(lots.with_column(bags).select([col("bags"), each.alias("each")]))
}

fn white_space_left_on(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = col("bags")
        .str()
        .replace_all(lit(r"\.[0-9]*$"), lit(""), false)
        .cast(DataType::Int64);
    let each = when(col("bags").neq(0))
        .then(col("kilos").true_div(col("bags")))
        .otherwise(lit(NULL));
    Ok(lots.with_column(bags).select([col("bags"), each.alias("each")]))
}
