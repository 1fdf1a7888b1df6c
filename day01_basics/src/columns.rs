//! Choosing columns, and computing new ones.

use polars::prelude::*;
use shared::recipes::checked;

/// `select` keeps the columns that you list, and drops the others.
///
/// `select` takes one array of expressions in `[..]`, where Spark takes
/// several arguments. `col("name")` is the expression for a column. A bare
/// `"name"` does not compile here.
pub fn select_name(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.select([col("name")]))
}

/// `+`, `-`, `*` and `/` need an expression on both sides, so the 1 is
/// wrapped in `lit`. Polars names a result after its leftmost column, here
/// `age`. `alias` gives it another name. As in Spark, null plus one is null.
///
/// This is what you will usually write. It differs from Spark only when a
/// result is too large for 64 bits. Spark then stops with an error, and Polars
/// wraps around to a negative number. The next code guards against such an
/// overflow: it stops with an error, as Spark does.
pub fn plain_plus_one(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let next_age = col("age") + lit(1);
    Ok(people.select([col("name"), next_age.alias("(age + 1)")]))
}

/// This step computes each person's age next year, and names the result.
///
/// `checked` is a small function of this course, which lesson 3 shows and
/// explains. No exercise in this lesson needs it. `|age| age + lit(1)` is
/// Rust's way to write `lambda age: age + 1`.
pub fn age_plus_one(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let next_age = checked(col("age"), |age| age + lit(1));
    Ok(people.select([col("name"), next_age.alias("(age + 1)")]))
}

/// `with_column` adds a column and keeps all the others, like `withColumn`.
///
/// `with_column` takes only the expression, so the new name goes in `alias`.
/// Without the `alias`, the result would be called `age` and would replace
/// that column.
///
/// Comparisons are methods: `gt` is `>`, `gt_eq` is `>=`, `lt` is `<`,
/// `lt_eq` is `<=`, `eq` is `==` and `neq` is `!=`. They take a number
/// without `lit`.
pub fn with_over_21(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.with_column(col("age").gt(21).alias("over_21")))
}

/// This step divides each age by 7, and keeps the fraction.
///
/// `true_div` always gives a float, as Spark's `/` does. Casting the result
/// of `/` to a float would not help, because the fraction is already lost.
pub fn dog_years(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let dog_years = col("age").true_div(lit(7));
    Ok(people.with_column(dog_years.alias("dog_years")))
}

/// When both sides are integers, Polars' `/` gives an integer: 30 / 7 is 4.
pub fn plain_division(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let dog_years = col("age") / lit(7);
    Ok(people.with_column(dog_years.alias("dog_years")))
}
