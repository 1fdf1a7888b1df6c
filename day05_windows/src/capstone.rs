//! The challenge, and its interview extras.

use polars::prelude::*;
use shared::recipes::*;

use crate::windows::{by_date, change};

/// The challenge puts the lesson together. For each salesperson, it numbers
/// the sales by date, and adds a running total, a running average and the
/// change from the sale before. It then joins each region's total.
///
/// One sort gives all four windows their order. The second `with_columns` is
/// Spark's default frame: sales on one date share that date's last total and
/// average. It must be a separate call, because the expressions in one
/// `with_columns` cannot see each other's results.
///
/// A sale with no region gets no `region_total`, because a null key matches
/// nothing in a join. A window over `region` would have given it one.
pub fn challenge(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let (seller, amount) = ([col("salesperson")], || col("amount"));
    let same_day = [col("salesperson"), col("date")];
    let rows = by_date(sales.clone(), "salesperson")
        .with_columns([
            row_number(amount()).over(&seller)?.alias("sale_num"),
            running_sum(amount()).over(&seller)?.alias("running_total"),
            running_mean(amount()).over(&seller)?.alias("running_avg"),
            change(amount()).over(&seller)?.alias("diff_vs_prev"),
        ])
        .with_columns([
            col("running_total").last().over(&same_day)?,
            col("running_avg").last().over(&same_day)?,
        ]);
    Ok(with_totals(rows, region_totals(sales)))
}

pub fn region_totals(sales: LazyFrame) -> LazyFrame {
    sales
        .filter(col("region").is_not_null())
        .group_by([col("region")])
        .agg([sum_or_null(col("amount")).alias("region_total")])
}

pub fn with_totals(rows: LazyFrame, totals: LazyFrame) -> LazyFrame {
    let in_order = JoinArgs {
        maintain_order: MaintainOrderJoin::Left,
        ..JoinArgs::new(JoinType::Left)
    };
    rows.join(totals, [col("region")], [col("region")], in_order)
}

/// This step ranks all the salespeople by their total, in one list.
///
/// A window with no partition is simply an expression with no `over`. Spark
/// warns that such a window moves all the rows to one machine. In Polars they
/// are on one machine already.
pub fn seller_ranking(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(sales
        .group_by([col("salesperson")])
        .agg([sum_or_null(col("amount")).alias("total_sales")])
        .with_column(rank_descending(col("total_sales")).alias("rank"))
        .sort(["rank", "salesperson"], Default::default()))
}

/// To find the top N in each group, rank the rows within the group and filter
/// on the rank. This step keeps each region's two best salespeople.
///
/// With `rank`, a tie for second place lets more than two rows through. For
/// exactly two, sort with a column that breaks the tie, and use `row_number`.
/// Polars also accepts a window directly inside `filter`, if you do not want
/// the rank as a column.
pub fn top_two_per_region(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let rank = rank_descending(col("total_sales")).over([col("region")])?;
    Ok(sales
        .group_by([col("region"), col("salesperson")])
        .agg([sum_or_null(col("amount")).alias("total_sales")])
        .with_column(rank.alias("rank"))
        .filter(col("rank").lt_eq(2))
        .sort(["region", "rank", "salesperson"], Default::default()))
}
