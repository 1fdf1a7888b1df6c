//! Select, compute, filter and count, and what each does with a null.

use polars::prelude::*;
use shared::recipes::checked;

/// `people.json` is JSON Lines. Michael's line has no `age` key, so his age
/// is null. In a job, `LazyJsonLineReader` reads such a file, and
/// `println!("{}", people.collect()?)` is `show()`.
pub fn show(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.select([col("age"), col("name")]))
}

/// `select` takes a list of expressions. `col` names a column.
pub fn select_name(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.select([col("name")]))
}

/// `lit` makes a Rust value an expression, and null plus one is null. Polars
/// would call the result `age`, so `alias` gives it Spark's name.
/// `col("age") + lit(1)` is enough until a number nears 64 bits: then Spark
/// stops and Polars wraps around, which the recipe `checked` prevents.
pub fn age_plus_one(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let next_age = checked(col("age"), |age| age + lit(1));
    Ok(people.select([col("name"), next_age.alias("(age + 1)")]))
}

/// Rust's `>` must return a `bool`, so comparisons are methods: `gt`, `lt`,
/// `eq`. A filter keeps the rows where the test is true, and on a null age
/// it is null.
pub fn older_than_21(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.filter(col("age").gt(21)))
}

/// Null ages form a group of their own, and `len()` is `count(*)`.
/// `group_by_stable` keeps groups in the order first seen, where the order
/// of `group_by` changes from run to run.
pub fn count_by_age(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = len().cast(DataType::Int64).alias("count");
    Ok(people.group_by_stable([col("age")]).agg([count]))
}

/// A column's `count()` is SQL's `count(age)`: it skips nulls.
pub fn count_ages(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = col("age").count().alias("count");
    Ok(people.group_by_stable([col("age")]).agg([count]))
}
