//! Casts, and the arithmetic of integers, decimals and floats.

use polars::prelude::*;

/// Spark ignores spaces, tabs and line ends round the text. Polars does not.
pub fn casts_as_they_come(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(quotes.with_column(col("kilos").cast(DataType::Int64).alias("whole")))
}

/// `cast` is Spark's `try_cast`: what does not fit is null. `strict_cast` is
/// Spark's `cast` with ANSI mode on, and fails. In both engines `"12.5"` is no
/// integer.
pub fn casts(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let whole = trimmed("kilos").cast(DataType::Int64);
    Ok(quotes.with_column(whole.alias("whole")))
}

fn trimmed(name: &str) -> Expr {
    col(name).str().strip_chars(lit(" \t\r\n"))
}

/// A result too large for its type wraps round, without a word. And `/` and `%`
/// round down, where Spark's `div` and `%` round towards zero.
pub fn integers_that_wrap(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = || col("bags").strict_cast(DataType::Int32);
    Ok(lots.select([
        bags(),
        (bags() * lit(60_000)).alias("grams"),
        (bags() / lit(4)).alias("pallets"),
        (bags() % lit(4)).alias("loose"),
    ]))
}

/// Widen before you multiply. To fail as Spark does when a result does not fit,
/// `strict_cast` it back: the recipe `checked` does that for 64 bits. Counts are
/// unsigned, so cast them too before you subtract. To divide as Spark does, divide
/// the absolute value and put the sign back.
pub fn integers(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = || col("bags").strict_cast(DataType::Int32);
    let signed = |size: Expr| size * bags().sign();
    Ok(lots.select([
        bags(),
        (bags().cast(DataType::Int64) * lit(60_000)).alias("grams"),
        signed(bags().abs() / lit(4)).alias("pallets"),
        signed(bags().abs() % lit(4)).alias("loose"),
    ]))
}

/// A product keeps the larger of the two scales, so it is rounded at once, and
/// halves go to the even digit. Spark adds the scales, and loses nothing.
pub fn money_at_one_scale(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = trimmed("price").cast(DataType::Decimal(10, 2));
    let kilos = trimmed("kilos").cast(DataType::Decimal(8, 1));
    let cost = price * kilos;
    Ok(quotes.with_columns([cost.clone().alias("exact"), cost.alias("due")]))
}

/// `Decimal(38, 3)` has 38 digits, 3 of them after the point. Give one side the
/// scale that the result needs. `round` changes the value and keeps the scale,
/// so cast afterwards. Spark's `round` is `HalfAwayFromZero`.
pub fn money(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = trimmed("price").cast(DataType::Decimal(38, 3));
    let kilos = trimmed("kilos").cast(DataType::Decimal(8, 1));
    let exact = price * kilos;
    let due = (exact.clone().round(2, RoundMode::HalfAwayFromZero))
        .cast(DataType::Decimal(38, 2));
    Ok(quotes.with_columns([exact.alias("exact"), due.alias("due")]))
}

/// Spark counts NaN as the largest number, and `fillna` fills it. Polars' `max`
/// skips it, and `fill_null` leaves it.
pub fn nan_skipped(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let moisture = || col("moisture").cast(DataType::Float64);
    Ok(quotes.group_by_stable(["origin"]).agg([
        moisture().max().cast(DataType::String).alias("wettest"),
        moisture().fill_null(0).min().alias("driest"),
    ]))
}

/// NaN is a value and null is none, so each has its own functions: `is_nan`,
/// `fill_nan`, `drop_nans`, `nan_max`. In a comparison or a sort, NaN is the
/// largest in both engines. `moisture` comes as text, as JSON has no NaN.
pub fn nan(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let moisture = || col("moisture").cast(DataType::Float64);
    Ok(quotes.group_by_stable(["origin"]).agg([
        moisture().nan_max().cast(DataType::String).alias("wettest"),
        moisture().fill_nan(0).fill_null(0).min().alias("driest"),
    ]))
}
