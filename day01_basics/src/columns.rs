//! Select, compute, filter, sort and count, and what each does with a null.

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
pub fn age_plus_one(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let next_age = checked(col("age"), |age| age + lit(1));
    Ok(people.select([col("name"), next_age.alias("(age + 1)")]))
}

/// It is what you will usually write. It differs from Spark only when a result
/// does not fit in 64 bits: Spark stops with an error, and Polars wraps around
/// to a negative number. `checked`, from `shared::recipes`, makes Polars stop
/// too. `|age| age + lit(1)` is Rust's way to write `lambda age: age + 1`.
pub fn plain_plus_one(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let next_age = col("age") + lit(1);
    Ok(people.select([col("name"), next_age.alias("(age + 1)")]))
}

/// Rust's `>` must return a `bool`, so comparisons are methods: `gt`, `lt`,
/// `eq`. A filter keeps the rows where the test is true, and on a null age
/// it is null.
pub fn older_than_21(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.filter(col("age").gt(21)))
}

/// `with_column` is `withColumn`, with the name moved into `alias`. It keeps
/// the other columns, and replaces one that has the same name.
/// `with_columns` takes several expressions.
pub fn with_over_21(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.with_column(col("age").gt(21).alias("over_21")))
}

/// Each `when` has its `then`, and the first true test wins. A null age
/// passes no test, so it gets `otherwise`. Polars requires that branch: where
/// Spark leaves it out, write `otherwise(lit(NULL))`.
pub fn age_group(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let group = when(col("age").lt(20))
        .then(lit("young"))
        .when(col("age").lt(65))
        .then(lit("adult"))
        .otherwise(lit("other"));
    Ok(people.with_column(group.alias("group")))
}

/// `sort` takes the names of its keys, and options. An option that ends in
/// `_multi` has one flag for each key.
pub fn oldest_first(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    Ok(people.sort(["age", "name"], order))
}

/// Polars puts nulls first in both directions. Spark puts them last when
/// descending.
pub fn plain_sort(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(people.sort(["age", "name"], order))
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
