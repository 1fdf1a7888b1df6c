//! The challenge again, for speed.

use polars::prelude::*;
use shared::recipes::row_number;

use crate::capstone::{region_totals, windows_over, with_totals};

/// The same rows, sooner. The plain form compares names to sort, hashes them
/// again for the windows, and then makes a group for nearly every row to
/// settle ties. Here each name is hashed once, into a number. One integer
/// then orders the rows, a salesperson's rows are a slice, and a tie is just
/// an equal neighbour.
pub fn tuned(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let sales = sales.collect()?;
    let totals = region_totals(sales.clone().lazy());
    Ok(with_totals(running_figures(sales)?, totals))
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
    let end_of_day = when(ends_day)
        .then(row_number(col("key")) - lit(1))
        .otherwise(lit(NULL))
        .fill_null_with_strategy(FillNullStrategy::Backward(None));
    Ok(sorted
        .with_column(marked_sorted(col("seller")))
        .with_columns(windows_over(col("seller"))?)
        .with_columns([
            col("running_total").gather(end_of_day.clone(), false),
            col("running_avg").gather(end_of_day, false),
        ])
        .drop(cols(["seller", "key"])))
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
