//! The challenge again, for speed.

use polars::prelude::*;
use shared::recipes::{checked, row_number};

use crate::capstone::{region_totals, with_totals};

/// The same rows, sooner. The plain form compares names to sort, hashes them
/// again for the windows, and then makes a group for nearly every row to
/// settle ties. Here each name is hashed once, into a number. One integer
/// then orders the rows, a salesperson's rows are a slice, and a tie is just
/// an equal neighbour.
pub fn tuned(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let sales = sales.collect()?;
    let totals = stream(region_totals(sales.clone().lazy()))?;
    Ok(with_totals(running_figures(sales)?, totals.lazy()))
}

/// Works batch by batch, where `collect` would make whole columns of hashes.
pub fn stream(query: LazyFrame) -> PolarsResult<DataFrame> {
    Ok(query.collect_with_engine(Engine::Streaming)?.unwrap_single())
}

pub fn running_figures(sales: DataFrame) -> PolarsResult<LazyFrame> {
    // A date is 32 bits. The lowest is kept for nulls, which come first.
    let day = col("date").cast(DataType::Int64).fill_null(lit(i32::MIN));
    let key = col("seller").cast(DataType::Int64) * lit(1_i64 << 32) + day;
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    let sorted = with_seller_number(sales.lazy())
        .with_column(key.alias("key"))
        .sort(["key"], stable);

    let ends_day = col("key").neq_missing(col("key").shift(lit(-1)));
    // The nearest row that ends a day, from here down.
    let day_end = when(ends_day).then(col("row")).otherwise(len());
    let at_day_end = |name| col(name).gather(col("day_end"), false);
    Ok(with_windows(sorted)?
        .with_row_index("row", None)
        .with_column(day_end.cum_min(true).alias("day_end"))
        .with_columns(["running_total", "running_avg"].map(at_day_end))
        .drop(cols(["seller", "key", "row", "day_end"])))
}

/// Each step inside an `over` runs once for each group, so only the sums and
/// the counts are left there.
fn with_windows(sorted: LazyFrame) -> PolarsResult<LazyFrame> {
    let (seller, amount) = ([col("seller")], || col("amount"));
    let or_zero = || amount().fill_null(lit(0));
    let count = amount().cum_count(false).over(&seller)?;
    let total = checked(or_zero(), |a| a.cum_sum(false)).over(&seller)?;
    let float_total = or_zero().cast(DataType::Float64).cum_sum(false);
    let mean = float_total.over(&seller)? / col("count");
    let if_any = |x| when(col("count").gt(0)).then(x).otherwise(lit(NULL));

    let follows = col("seller").eq(col("seller").shift(lit(1)));
    // Inside `checked`, or a step from one seller to the next could overflow.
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

/// Polars groups a column that it knows to be sorted without hashing it.
fn marked_sorted(ascending: Expr) -> Expr {
    let mark = |mut column: Column| {
        column.set_sorted_flag(polars::series::IsSorted::Ascending);
        Ok(column)
    };
    ascending.map(mark, |_, field| Ok(field.clone()))
}
