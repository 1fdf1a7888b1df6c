//! The challenge, and its interview extras.

use polars::prelude::*;
use shared::recipes::*;

use crate::windows::{by_date, change};

/// Everything at once, on `sales_data.json`: four windows over each
/// salesperson's sales, then a join to each region's total. A sale with no
/// region gets no total, because a null key matches nothing. A window over
/// `region` would have given it one.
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

/// A window with no partition is an expression with no `over`. Spark warns
/// that it moves all rows to one machine; in Polars they are there already.
pub fn seller_ranking(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(sales
        .group_by([col("salesperson")])
        .agg([sum_or_null(col("amount")).alias("total_sales")])
        .with_column(rank_descending(col("total_sales")).alias("rank"))
        .sort(["rank", "salesperson"], Default::default()))
}

/// Top N in each group: aggregate, rank within the group, filter. With
/// `rank`, a tie for second place lets more than two through.
pub fn top_two_per_region(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let rank = rank_descending(col("total_sales")).over([col("region")])?;
    Ok(sales
        .group_by([col("region"), col("salesperson")])
        .agg([sum_or_null(col("amount")).alias("total_sales")])
        .with_column(rank.alias("rank"))
        .filter(col("rank").lt_eq(2))
        .sort(["region", "rank", "salesperson"], Default::default()))
}
