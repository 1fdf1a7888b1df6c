//! Sorting, grouping and counting.

use polars::prelude::*;

/// This step sorts by name and then by age, and keeps the first two rows.
///
/// `sort` takes an array of column names, and then its options. Rust has no
/// optional arguments, so `Default::default()` asks for the usual options:
/// ascending, with nulls first, as in Spark. `limit` is the same as Spark's.
pub fn first_two(people: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(people.sort(["name", "age"], Default::default()).limit(2))
}

/// This step sorts by age from high to low, and then by name from A to Z.
///
/// Each `_multi` option has one flag for each sort column. `[true, false]`
/// turns the option on for `age` and off for `name`. So `age` descends with
/// its nulls last, and `name` ascends with its nulls first.
pub fn oldest_first(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false])
        .with_nulls_last_multi([true, false]);
    Ok(people.sort(["age", "name"], order))
}

/// Polars puts nulls first even when it sorts from high to low. Spark's
/// `desc` puts them last.
pub fn plain_sort(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let order = SortMultipleOptions::default()
        .with_order_descending_multi([true, false]);
    Ok(people.sort(["age", "name"], order))
}

/// This step counts the people of each age. A lazy frame has no
/// `groupBy().count()`. You list what to compute in `agg`.
///
/// `len()` is `count("*")`, the number of rows. It is an unsigned 32-bit
/// number, and the `cast` makes it Spark's `long`. As in Spark, the null ages
/// form a group of their own.
///
/// `group_by_stable` keeps the groups in the order in which they first
/// appear. Plain `group_by` is faster, and its order can change from run to
/// run.
pub fn count_by_age(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = len().cast(DataType::Int64).alias("count");
    Ok(people.group_by_stable([col("age")]).agg([count]))
}

/// `count()` on a column is Spark's `count("age")`. It counts the values that
/// are not null, so the group of null ages gets 0.
pub fn count_ages(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = col("age").count().alias("count");
    Ok(people.group_by_stable([col("age")]).agg([count]))
}

/// This step counts how many different ages go with each name.
///
/// `drop_nulls` removes the nulls from this one expression. The rows stay, so
/// Michael keeps his group, and any other aggregate in the same `agg` still
/// sees him. The `sort` only makes the order the same on every run.
pub fn distinct_ages(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let ages = col("age").drop_nulls().n_unique().alias("ages");
    let counts = people.group_by([col("name")]).agg([ages]);
    Ok(counts.sort(["name"], Default::default()))
}

/// `n_unique` counts null as one more value. Spark's `count_distinct` skips
/// nulls.
pub fn plain_n_unique(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let ages = col("age").n_unique().alias("ages");
    Ok(people.group_by_stable([col("name")]).agg([ages]))
}
