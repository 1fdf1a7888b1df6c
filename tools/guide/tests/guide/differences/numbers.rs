use polars::prelude::*;
use shared::recipes::*;

use super::pair::Pair;

pub const PAIRS: &[Pair] = pairs! { t, u, path:
    division:
        t.select([col("x") / lit(2)])
    =>
        t.select([col("x").true_div(lit(2))])
    ;
    remainder:
        t.select([(col("x") / lit(2)).alias("q"), (col("x") % lit(2)).alias("r")])
    =>
        {
            let sign = || when(col("x").lt(0)).then(-1).otherwise(1);
            t.select([
                (sign() * (col("x").abs() / lit(2))).alias("q"),
                (sign() * (col("x").abs() % lit(2))).alias("r"),
            ])
        }
    ;
    by_zero:
        t.select([col("x") / lit(0)])
    =>
        {
            let quotient = col("x").true_div(lit(0));
            let guard = (quotient.clone() * lit(0.0)).strict_cast(DataType::Int64);
            t.select([quotient + guard])
        }
    ;
    narrow_sum:
        t.select([col("x").sum()])
    =>
        t.select([sum_or_null(col("x"))])
    ;
    overflow:
        t.select([col("x").sum()])
    =>
        t.select([sum_or_null(col("x"))])
    ;
    count_gap:
        t.select([col("x").count() - len()])
    =>
        t.select([col("x").count().cast(DataType::Int64) - len()])
    ;
    round_half:
        t.select([col("x").round(2, RoundMode::default())])
    =>
        t.select([col("x").round(2, RoundMode::HalfAwayFromZero)])
    ;
    round_spelling:
        t.select([col("x").round(2, RoundMode::HalfAwayFromZero)])
    =>
        t.select([round_half_up(col("x"), 2)])
    ;
    cast_spaces:
        t.select([col("x").cast(DataType::Int64)])
    =>
        {
            let trimmed = col("x").str().strip_chars(lit(" \t\r\n"));
            t.select([trimmed.strict_cast(DataType::Int64)])
        }
    ;
    cast_word:
        t.select([col("x").cast(DataType::Int64)])
    =>
        {
            let trimmed = col("x").str().strip_chars(lit(" \t\r\n"));
            t.select([trimmed.strict_cast(DataType::Int64)])
        }
    ;
    guarded_cast:
        {
            let number = col("x").strict_cast(DataType::Int64);
            t.select([when(col("x").neq(lit("n/a"))).then(number).otherwise(lit(NULL))])
        }
    =>
        {
            let text = when(col("x").neq(lit("n/a"))).then(col("x")).otherwise(lit(NULL));
            t.select([text.strict_cast(DataType::Int64)])
        }
    ;
    decimal_text:
        t.select([col("x").strict_cast(DataType::Decimal(10, 2))])
    =>
        {
            let wide = col("x").strict_cast(DataType::Decimal(38, 28));
            let rounded = wide.round(2, RoundMode::HalfAwayFromZero);
            t.select([rounded.strict_cast(DataType::Decimal(10, 2))])
        }
    ;
    integer_overflow:
        t.select([col("x") * lit(2)])
    =>
        {
            let wide = col("x").cast(DataType::Int64) * lit(2);
            t.select([wide.strict_cast(DataType::Int32)])
        }
    ;
    short_product:
        t.select([col("x") * lit(2)])
    =>
        t.select([col("x").cast(DataType::Int32) * lit(2)])
    ;
    power:
        t.select([col("x").pow(2)])
    =>
        t.select([col("x").cast(DataType::Float64).pow(2)])
    ;
    single_floats:
        t.select([col("x").mean()])
    =>
        t.select([col("x").cast(DataType::Float64).mean()])
    ;
    decimal_division:
        t.select([col("x") / lit(2)])
    =>
        {
            let quotient = col("x").cast(DataType::Decimal(38, 20)) / lit(2);
            let rounded = quotient.round(6, RoundMode::HalfAwayFromZero);
            t.select([rounded.cast(DataType::Decimal(38, 6))])
        }
    ;
    decimal_mean:
        t.select([col("x").mean()])
    =>
        {
            let total = col("x").sum().cast(DataType::Decimal(38, 20));
            let count = col("x").count();
            let mean = total / when(count.clone().gt(0)).then(count).otherwise(lit(NULL));
            let rounded = mean.round(6, RoundMode::HalfAwayFromZero);
            t.select([rounded.cast(DataType::Decimal(38, 6))])
        }
    ;
    decimal_round:
        t.select([col("x").round(1, RoundMode::HalfAwayFromZero)])
    =>
        {
            let rounded = col("x").round(1, RoundMode::HalfAwayFromZero);
            t.select([rounded.cast(DataType::Decimal(38, 1))])
        }
    ;
    decimal_remainder:
        t.select([col("x") % lit(2)])
    =>
        {
            let cents = (col("x") * lit(100)).cast(DataType::Int64) % lit(200);
            t.select([cents.cast(DataType::Decimal(38, 2)) / lit(100)])
        }
    ;
    nan_dropna:
        t.drop_nulls(None)
    =>
        t.drop_nulls(None).drop_nans(None)
    ;
    nan_fillna:
        t.with_column(col("x").fill_null(0))
    =>
        t.with_column(col("x").fill_nan(0).fill_null(0))
    ;
    nan_max:
        t.select([col("x").max()])
    =>
        t.select([col("x").nan_max()])
    ;
    nan_floor:
        t.select([col("x").floor().cast(DataType::Int64)])
    =>
        {
            let saturating = polars::chunked_array::cast::CastOptions::Overflowing;
            t.select([col("x").floor().cast_with_options(DataType::Int64, saturating)])
        }
    ;
};
