//! A row's place in its window.

use polars::prelude::*;
use shared::recipes::{dense_rank_descending, rank_descending, row_number};

/// Spark has three ranks, which differ only on ties. For the amounts 30, 30
/// and 10, `row_number` gives 1, 2, 3, `rank` gives 1, 1, 3, and `dense_rank`
/// gives 1, 1, 2.
///
/// `RankMethod::Min` is Spark's `rank`, and `RankMethod::Dense` is its
/// `dense_rank`. The two recipes also rank the nulls last, as Spark's `desc`
/// does. They need no sort.
///
/// `row_number` numbers the rows as they stand, so it does need the sort. In
/// each `[false, true]`, the first flag is for `customer` and the second for
/// `amount`, which descends with its nulls last.
pub fn ranking(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let largest_first = SortMultipleOptions::default()
        .with_order_descending_multi([false, true])
        .with_nulls_last_multi([false, true])
        .with_maintain_order(true);
    let customer = [col("customer")];
    let amount = || col("amount");
    Ok(purchases.sort(["customer", "amount"], largest_first).with_columns([
        row_number(amount()).over(&customer)?.alias("row_number"),
        rank_descending(amount()).over(&customer)?.alias("rank"),
        dense_rank_descending(amount()).over(&customer)?.alias("dense_rank"),
    ]))
}

/// Polars has no `ntile`, so work it out from the row's position. This step
/// splits each customer's purchases into three groups, cheapest first.
///
/// `floor_div` divides and rounds down, and `%` gives the rows that are left
/// over. Spark hands those spare rows to the first groups, one each, so five
/// rows split into 2, 2 and 1.
///
/// The first group can take only one spare row, so `clip_max(lit(1))` limits
/// `spare` to at most 1. The first two groups can take two between them. That
/// needs no limit here, because three groups never leave more than two spare
/// rows.
pub fn thirds(purchases: LazyFrame) -> PolarsResult<LazyFrame> {
    let position = row_number(col("amount")).over([col("customer")])?;
    let rows = len().cast(DataType::Int64).over([col("customer")])?;
    let size = rows.clone().floor_div(lit(3));
    let spare = rows % lit(3);
    let end_of_first = size.clone() + spare.clone().clip_max(lit(1));
    let end_of_second = size * lit(2) + spare;
    let third = when(position.clone().lt_eq(end_of_first))
        .then(lit(1))
        .when(position.lt_eq(end_of_second))
        .then(lit(2))
        .otherwise(lit(3));
    Ok(purchases
        .sort(["customer", "amount"], Default::default())
        .with_column(third.alias("third")))
}
