//! The challenge again, for speed.

use polars::prelude::*;
use shared::recipes::{checked, row_number};

use crate::capstone::{region_totals, with_totals};

/// This form gives the same rows as the plain one, in less time. It replaces
/// each salesperson's name with a number, once, and does all the other work
/// on integers.
///
/// `with_seller_number` numbers the names. `running_figures` packs that
/// number and the date into one 64-bit `key`, with the number in the upper
/// half, so sorting by `key` sorts by both. Two rows are then on the same day
/// exactly when their keys are equal. Each row finds the last row of its day,
/// and `gather` copies that row's total and average.
pub fn tuned(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let sales = sales.collect()?;
    let totals = stream(region_totals(sales.clone().lazy()))?;
    Ok(with_totals(running_figures(sales)?, totals.lazy()))
}

/// Runs a query on the streaming engine, which works on one batch of rows at
/// a time and so needs less memory than `collect`.
pub fn stream(query: LazyFrame) -> PolarsResult<DataFrame> {
    Ok(query.collect_with_engine(Engine::Streaming)?.unwrap_single())
}

pub fn running_figures(sales: DataFrame) -> PolarsResult<LazyFrame> {
    // A date is a 32-bit number. A null gets the lowest, so it sorts first.
    let day = col("date").cast(DataType::Int64).fill_null(lit(i32::MIN));
    let key = col("seller").cast(DataType::Int64) * lit(1_i64 << 32) + day;
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    let sorted = with_seller_number(sales.lazy())
        .with_column(key.alias("key"))
        .sort(["key"], stable);

    let ends_day = col("key").neq_missing(col("key").shift(lit(-1)));
    // Counted from the bottom, the least of these is the end of this day.
    let day_end = when(ends_day).then(col("row")).otherwise(len());
    let (null_past_end, from_the_bottom) = (false, true);
    let at_day_end = |name| col(name).gather(col("day_end"), null_past_end);
    Ok(with_windows(sorted)?
        .with_row_index("row", None)
        .with_column(day_end.cum_min(from_the_bottom).alias("day_end"))
        .with_columns(["running_total", "running_avg"].map(at_day_end))
        .drop(cols(["seller", "key", "row", "day_end"])))
}

/// Adds the four windows. Everything inside an `over` runs once for each
/// salesperson, so only the sums and the counts are left there.
fn with_windows(sorted: LazyFrame) -> PolarsResult<LazyFrame> {
    let (seller, amount) = ([col("seller")], || col("amount"));
    let or_zero = || amount().fill_null(lit(0));
    let reverse = false;
    let count = amount().cum_count(reverse).over(&seller)?;
    let total = checked(or_zero(), |a| a.cum_sum(reverse)).over(&seller)?;
    let float_total = or_zero().cast(DataType::Float64).cum_sum(reverse);
    let mean = float_total.over(&seller)? / col("count");
    let if_any = |x| when(col("count").gt(0)).then(x).otherwise(lit(NULL));

    let follows = col("seller").eq(col("seller").shift(lit(1)));
    // The `when` is inside `checked`, so that the unused difference between
    // two salespeople's amounts cannot cause an overflow error.
    let change = |a: Expr| {
        when(follows).then(a.clone() - a.shift(lit(1))).otherwise(lit(NULL))
    };
    Ok(sorted
        .with_column(marked_sorted(col("seller")))
        .with_column(count.alias("count"))
        .with_columns([
            row_number(amount()).over(&seller)?.alias("sale_num"),
            if_any(total).alias("running_total"),
            if_any(mean).alias("running_avg"),
            checked(amount(), change).alias("diff_vs_prev"),
        ])
        .drop(cols(["count"])))
}

/// Numbers the salespeople in the order of their names, a null first.
fn with_seller_number(sales: LazyFrame) -> LazyFrame {
    let name = [col("salesperson")];
    let numbers = (sales.clone().select(&name))
        .unique(None, UniqueKeepStrategy::Any)
        .sort(["salesperson"], Default::default())
        .with_row_index("seller", None);
    let args = JoinArgs {
        nulls_equal: true,
        maintain_order: MaintainOrderJoin::Left,
        ..JoinArgs::new(JoinType::Left)
    };
    sales.join(numbers, &name, &name, args)
}

/// Tells Polars that a column is sorted. It then finds the groups by
/// comparing neighbours, and needs no hash table.
fn marked_sorted(ascending: Expr) -> Expr {
    let mark = |mut column: Column| {
        column.set_sorted_flag(polars::series::IsSorted::Ascending);
        Ok(column)
    };
    ascending.map(mark, |_, field| Ok(field.clone()))
}
