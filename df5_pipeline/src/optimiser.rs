//! What the optimiser does for you, and what stops it.

use polars::prelude::*;

/// Like Spark, Polars reads only the columns that a query uses. This is
/// called column pruning. Here is one query on `orders`, which has three
/// columns, and two ways to spoil its pruning.
///
/// `explain(true)` returns the optimised plan as text, and `explain(false)`
/// the plan as you wrote it. Read a plan from the bottom up: its last line is
/// the table. `PROJECT[..] 2/3 COLUMNS` means that two of the three columns
/// are read, and `*/3` means that all are.
///
/// `unique` is Spark's `distinct()`. With `None` for its list of columns it
/// compares whole rows, so it needs every column. Leave it out if repeated
/// rows cannot change the answer. Here they cannot, because the maximum of
/// 100, 200 and 200 is still 200.
///
/// `collect` runs the query that has been built so far, and knows nothing of
/// the steps after it. The third plan is what `orders.collect()` runs: it
/// reads everything. So keep one `LazyFrame` from the table to the result.
pub fn pruning(orders: LazyFrame) -> PolarsResult<String> {
    let largest = |orders: LazyFrame| {
        orders.group_by(["country"]).agg([col("amount").max()])
    };
    let distinct = orders.clone().unique(None, UniqueKeepStrategy::Any);
    let optimized = true;
    Ok(format!(
        "One lazy query:\n{}\n\nWith unique:\n{}\n\nAn early collect:\n{}",
        largest(orders.clone()).explain(optimized)?,
        largest(distinct).explain(optimized)?,
        orders.explain(optimized)?,
    ))
}

/// A 32-bit column takes half the memory of a 64-bit one, but take care when
/// you add it up. The largest 32-bit integer is 2,147,483,647.
///
/// Spark adds 32-bit integers in 64 bits, and gives 4000000000 here. Polars
/// adds them in 32 bits, and the total wraps around to a negative number with
/// no error. Cast the column before the sum. A cast after the sum only widens
/// the wrong total.
pub fn narrow_sum() -> PolarsResult<String> {
    let files = df!("bytes" => [2_000_000_000_i32, 2_000_000_000])?;
    let totals = files.lazy().select([
        col("bytes").sum().alias("plain"),
        col("bytes").sum().cast(DataType::Int64).alias("cast_after"),
        col("bytes").cast(DataType::Int64).sum().alias("cast_before"),
    ]);
    Ok(totals.collect()?.to_string())
}

/// Like Spark, Polars runs a filter as early as it can, so that later steps
/// get fewer rows. This is called predicate pushdown. A window can stop it.
///
/// In the first plan, `FILTER` is below the `WITH_COLUMNS` that holds the
/// window, so it runs first. That is safe because it tests `country`, the
/// window's partition key: it drops whole countries, and leaves the others as
/// they were.
///
/// In the second plan, `FILTER` stays above the window. Dropping the small
/// orders first would change each country's least amount. If you know that
/// some rows cannot change the answer, drop them yourself with a second
/// filter before the window.
///
/// When the table is a file, a filter that gets all the way down is shown as
/// the scan's `SELECTION`.
pub fn pushdown(orders: LazyFrame) -> PolarsResult<String> {
    let least = col("amount").min().over(["country"])?;
    let with_least = orders.with_column(least.alias("least"));
    let on_key = with_least.clone().filter(col("country").eq(lit("ES")));
    let medium = col("amount").gt(100).and(col("amount").lt(500));
    let on_amount = with_least.filter(medium);
    let optimized = true;
    Ok(format!(
        "A filter on country:\n{}\n\nA filter on amount:\n{}",
        on_key.explain(optimized)?,
        on_amount.explain(optimized)?,
    ))
}

/// `LazyFrame::map` runs a Rust function on the frame, like Spark's
/// `mapPartitions`. The optimiser cannot see what the function does, so it
/// trusts the flags that you pass. `PREDICATE_PUSHDOWN`, which is one of the
/// default flags, lets every filter run before the function. This filter
/// therefore sees `North`, not `NORTH`, and drops every row.
pub fn filter_passes_map(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    let tidy = |rows: DataFrame| {
        rows.lazy().with_column(col("branch").str().to_uppercase()).collect()
    };
    let (new_schema, name_in_plan) = (None, None);
    Ok(takings
        .map(tidy, OptFlags::PREDICATE_PUSHDOWN, new_schema, name_in_plan)
        .filter(col("branch").eq(lit("NORTH"))))
}

/// `takings` lists what each branch of a shop has sold. Put `branch` in
/// capitals, and then keep the rows of one branch. The filter must run after
/// the change.
///
/// The optimiser can read an expression. It sees that this one changes
/// `branch`, so a filter on `branch` waits for it, while a filter on another
/// column would still run early.
///
/// If you do need `map`, pass `OptFlags::empty()`. No filter then moves past
/// the function, so write the filters that are safe before it.
pub fn opaque_map(takings: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(takings
        .with_column(col("branch").str().to_uppercase())
        .filter(col("branch").eq(lit("NORTH"))))
}
