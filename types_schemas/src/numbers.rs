//! The arithmetic of integers, decimals and floats.

use polars::prelude::*;

use crate::casts::trimmed;

/// `bags` is a 32-bit integer here, and two things go wrong. 40000 times
/// 60000 does not fit in 32 bits, and Polars wraps around to a negative
/// number with no error. Also, Polars' `/` rounds integers down, so -7 / 4 is
/// -2 with 1 left over. Spark's `div` rounds towards zero, and gives -1 with
/// -3 left over.
pub fn integers_that_wrap(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = col("bags").strict_cast(DataType::Int32);
    Ok(lots.select([bags]).with_columns([
        (col("bags") * lit(60_000)).alias("grams"),
        (col("bags") / lit(4)).alias("pallets"),
        (col("bags") % lit(4)).alias("loose"),
    ]))
}

/// Work out each lot's weight in grams, how many pallets of four bags it
/// fills, and how many bags are left over.
///
/// Cast to a wider type before you multiply. Spark fails when a result does
/// not fit its type. To fail in the same way, `strict_cast` the wide result
/// back to the narrow type.
///
/// To round towards zero, divide the absolute value and then multiply by
/// `sign()`, which is -1, 0 or 1. Do the same for `%`, since -7 % 4 is 1 in
/// Polars and -3 in Spark. You need this only if a value can be negative.
///
/// Counts such as `len()` are unsigned in Polars, so 2 minus 3 wraps around
/// too. Cast a count to `Int64` before you subtract from it.
pub fn integers(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let bags = col("bags").strict_cast(DataType::Int32);
    Ok(lots.select([bags]).with_columns([
        (col("bags").cast(DataType::Int64) * lit(60_000)).alias("grams"),
        (col("bags").abs() / lit(4) * col("bags").sign()).alias("pallets"),
        (col("bags").abs() % lit(4) * col("bags").sign()).alias("loose"),
    ]))
}

/// `Decimal(10, 2)` has 10 digits, and 2 of them are after the point. That 2
/// is its scale. In Spark, the scale of a product is the sum of the two
/// scales, so 4.15 times 0.5 is exactly 2.075. In Polars it is the larger of
/// the two scales, so the product is rounded to 2.08 at once.
pub fn money_at_one_scale(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = trimmed("price").cast(DataType::Decimal(10, 2));
    let kilos = trimmed("kilos").cast(DataType::Decimal(8, 1));
    let cost = price * kilos;
    Ok(quotes.with_columns([cost.clone().alias("exact"), cost.alias("due")]))
}

/// Multiply a price by a weight as decimals, and round the cost to cents.
///
/// Cast one side to the scale that Spark's product has, which is 2 + 1 here.
/// 38 is the most digits that a decimal can have.
///
/// `RoundMode::HalfAwayFromZero` is Spark's `round`. It changes the value but
/// keeps the scale, giving 2.080, so a cast to two places follows. Do not let
/// the cast do the rounding: it rounds a half to the even digit, as `bround`
/// does.
pub fn money(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = trimmed("price").cast(DataType::Decimal(38, 3));
    let kilos = trimmed("kilos").cast(DataType::Decimal(8, 1));
    let exact = price * kilos;
    let rounded = exact.clone().round(2, RoundMode::HalfAwayFromZero);
    let due = rounded.cast(DataType::Decimal(38, 2));
    Ok(quotes.with_columns([exact.alias("exact"), due.alias("due")]))
}

/// A quotient also gets the larger of the two scales, which is 2 here. So the
/// third and fourth places are lost before `round` sees them. Spark gives a
/// quotient at least six places.
pub fn quotients_at_one_scale(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = trimmed("price").cast(DataType::Decimal(10, 2));
    let kilos = trimmed("kilos").cast(DataType::Decimal(8, 1));
    let ratio = (kilos / price).round(4, RoundMode::HalfAwayFromZero);
    Ok(quotes.with_column(ratio.alias("ratio")))
}

/// Divide one decimal by another, and round the result to four places.
///
/// Cast the top of the fraction to many more places than you need, such as
/// 20. Then divide, round and cast. Dividing a decimal by zero is an error,
/// so the `when` makes a zero divisor null first, as `try_divide` does.
///
/// Spark's `avg` of decimals is a decimal with four more places, but Polars'
/// `mean` gives a float. For Spark's answer, divide the `sum` by the `count`
/// in this same way.
pub fn quotients(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let price = trimmed("price").cast(DataType::Decimal(10, 2));
    let kilos = trimmed("kilos").cast(DataType::Decimal(8, 1));
    let divisor = when(price.clone().neq(0)).then(price).otherwise(lit(NULL));
    let ratio = (kilos.cast(DataType::Decimal(38, 20)) / divisor)
        .round(4, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 4));
    Ok(quotes.with_column(ratio.alias("ratio")))
}

/// Raise each moisture reading to at least 11.
///
/// `max_horizontal` is `greatest`: it takes the largest of several values in
/// each row, and skips nulls as Spark does. `min_horizontal` is `least`. The
/// prelude has two functions of each name, so without that `use` line the
/// compiler warns that the name is ambiguous.
///
/// Spark counts NaN as the largest number. Between two columns of floats,
/// `max_horizontal` can ignore a NaN and give the other value, so test with
/// `is_nan` first if your data has any.
///
/// The casts from and to text are not part of `greatest`. This lesson keeps
/// its tables in JSON, which can hold NaN only as text.
pub fn greatest(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    use polars::lazy::dsl::max_horizontal;

    let moisture = col("moisture").cast(DataType::Float64);
    let billed = max_horizontal([moisture, lit(11.0)])?;
    Ok(quotes.with_column(billed.cast(DataType::String).alias("billed")))
}

/// Spark's `dropna` drops NaN as well as null. To Polars, NaN is a float like
/// any other, so it passes `is_not_null`, and `drop_nulls` would keep it too.
pub fn drop_only_nulls(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let reading = col("moisture").cast(DataType::Float64);
    Ok(quotes.filter(reading.is_not_null()))
}

/// Drop the quotes that have no real moisture reading.
///
/// `is_nan` is Spark's `isnan`, except that it gives null for a null, where
/// Spark gives false. A filter drops a row whose test is null, so this one
/// test removes both NaN and null.
pub fn drop_missing(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let reading = col("moisture").cast(DataType::Float64);
    Ok(quotes.filter(reading.is_nan().not()))
}

/// Spark's `max` counts NaN as the largest number, and its `fillna` fills NaN
/// as well as null. Polars' `max` skips NaN, and its `fill_null` leaves NaN
/// as it is.
pub fn nan_skipped(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let moisture = col("moisture").cast(DataType::Float64);
    Ok(quotes.group_by_stable(["origin"]).agg([
        moisture.clone().max().cast(DataType::String).alias("wettest"),
        moisture.fill_null(0).min().alias("driest"),
    ]))
}

/// Find each origin's highest moisture reading, and its lowest when a missing
/// reading counts as 0.
///
/// NaN and null each have their own functions. `nan_max` gives NaN if any
/// value is NaN, as Spark's `max` does. `fillna` takes two calls: `fill_nan`
/// and `fill_null`.
///
/// In a comparison or a sort, NaN is larger than every number in both
/// engines.
pub fn nan(quotes: LazyFrame) -> PolarsResult<LazyFrame> {
    let moisture = col("moisture").cast(DataType::Float64);
    Ok(quotes.group_by_stable(["origin"]).agg([
        moisture.clone().nan_max().cast(DataType::String).alias("wettest"),
        moisture.fill_nan(0).fill_null(0).min().alias("driest"),
    ]))
}
