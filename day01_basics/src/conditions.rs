//! Filters and branches, and what each does with a null.

use polars::prelude::*;

/// `filter` keeps the rows on which a test is true.
///
/// Michael's age is null, so his test is null too, and his row is dropped.
/// Spark does the same.
pub fn older_than_21(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.filter(col("age").gt(21)))
}

/// This step compares a column with text, and combines two tests.
///
/// `lit("Andy")` is the text itself. The methods `or`, `and` and `not` stand
/// for Spark's `|`, `&` and `~`, so `a & ~b` is `a.and(b.not())`. `is_null`
/// and `is_not_null` test for a null.
pub fn andy_or_no_age(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let is_andy = col("name").eq(lit("Andy"));
    Ok(people.filter(is_andy.or(col("age").is_null())))
}

/// This compiles, but Polars reads a bare string as the name of a column. It
/// looks for a column called `Andy`.
pub fn text_without_lit(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let is_andy = col("name").eq("Andy");
    Ok(people.filter(is_andy.or(col("age").is_null())))
}

/// This step keeps everyone who is not 30, including those with no age.
///
/// `neq_missing` treats null as a value like any other, so it gives true or
/// false and never null. Its opposite, `eq_missing`, is Spark's `eqNullSafe`.
pub fn not_thirty(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.filter(col("age").neq_missing(lit(30))))
}

/// `neq` is Spark's `!=`. On a null age it gives null, so the filter drops
/// the people with no age as well as those who are 30.
pub fn plain_neq(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.filter(col("age").neq(lit(30))))
}

/// `when` chooses a value by a series of tests. The first true test wins.
///
/// Spark's `when(test, value)` becomes `when(test).then(value)`. Text needs
/// `lit` here too, because `then("young")` would mean a column called
/// `young`. Michael's null age passes no test, so he gets the `otherwise`
/// value.
pub fn age_group(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let group = when(col("age").lt(20))
        .then(lit("young"))
        .when(col("age").lt(65))
        .then(lit("adult"))
        .otherwise(lit("other"));
    Ok(people.with_column(group.alias("group")))
}

/// Spark lets you leave out `otherwise`, and gives null when no test is true.
/// In Polars a `when` must end with `otherwise`.
///
/// `lit(NULL)` is the null value, so `otherwise(lit(NULL))` does what Spark
/// does. Each real answer then needs a test of its own.
pub fn may_rent_a_car(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let answer = when(col("age").gt_eq(25))
        .then(lit("yes"))
        .when(col("age").lt(25))
        .then(lit("no"))
        .otherwise(lit(NULL));
    Ok(people.with_column(answer.alias("may_rent")))
}

/// It is tempting to put the last answer in `otherwise`. But a null age ends
/// up there too, so people whose age is unknown are told no.
pub fn otherwise_no(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let answer =
        when(col("age").gt_eq(25)).then(lit("yes")).otherwise(lit("no"));
    Ok(people.with_column(answer.alias("may_rent")))
}
