use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    lit "" lit("a");
    equal "" col("x").eq(7);
    equal_null_safe "" col("x").eq_missing(7);
    and "" col("x").gt(0).and(col("y").lt(2));
    or "" col("x").gt(0).or(col("y").lt(2));
    not "" col("x").gt(0).not();
    is_null "" col("x").is_null();
    is_not_null "" col("x").is_not_null();
    isin "is_in"
        col("x").is_in(lit(Series::new("".into(), [7, 30])).implode(true), false);
    between "is_between"
        col("x").is_between(0, 7, ClosedInterval::Both);
    when "" when(col("x").gt(7)).then(lit("a")).otherwise(lit("b"));
    coalesce "" coalesce(&[col("name"), col("team")]);
    nullif "" when(col("x").eq(7)).then(lit(NULL)).otherwise(col("x"));
    cast "" col("x").strict_cast(DataType::String);
    try_cast "strings"
        col("name").cast(DataType::Int64)
        => col("name").str().strip_chars(lit(" \t\r\n")).cast(DataType::Int64);
    cast_decimal "dtype-decimal strings round_series"
        col("text").strict_cast(DataType::Decimal(10, 2))
        => col("text").str().strip_chars(lit(" \t\r\n")).strict_cast(DataType::Decimal(38, 28)).round(2, RoundMode::HalfAwayFromZero).strict_cast(DataType::Decimal(10, 2));
    try_cast_decimal "dtype-decimal strings round_series"
        col("text").cast(DataType::Decimal(10, 2))
        => col("text").str().strip_chars(lit(" \t\r\n")).cast(DataType::Decimal(38, 28)).round(2, RoundMode::HalfAwayFromZero).cast(DataType::Decimal(10, 2));
    guarded_cast ""
        when(col("text").neq(lit("n/a"))).then(col("text")).otherwise(lit(NULL)).strict_cast(DataType::Int64);
    divide ""
        col("x").true_div(lit(2))
        => col("x").cast(DataType::Float64) / lit(2);
    pmod "" col("x") % lit(4);
    abs "abs" col("x").abs();
    round "round_series abs"
        col("y").round(2, RoundMode::HalfAwayFromZero)
        => round_half_up(col("y"), 2);
    floor "round_series" col("y").floor().cast(DataType::Int64);
    ceil "round_series" col("y").ceil().cast(DataType::Int64);
    pow ""
        col("x").cast(DataType::Float64).pow(2);
    greatest "" polars::lazy::dsl::max_horizontal([col("x"), lit(10)])?;
};
