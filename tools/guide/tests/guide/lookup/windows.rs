use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    sum_over "dtype-i128"
        col("x").sum().over(["team"])?
        => sum_or_null(col("x")).over(["team"])?;
    row_number "cum_agg"
        row_number(col("day")).over(["team"])?;
    rank "rank" rank_descending(col("x")).over(["team"])?;
    dense_rank "rank" dense_rank_descending(col("x")).over(["team"])?;
    ntile "cum_agg" {
        let (row, rows) = (row_number(col("day")) - lit(1), len().cast(DataType::Int64));
        let (size, spare) = (rows.clone() / lit(4), rows % lit(4));
        let tile = polars::lazy::dsl::max_horizontal([row.clone() / (size.clone() + lit(1)), (row - spare) / size])?;
        (tile + lit(1)).over(["team"])?
    };
    lag "" col("x").shift(lit(1)).over(["team"])?;
    ordered_window ""
        col("x").shift(lit(1)).over_with_options(Some([col("team")]), Some(([col("day")], SortOptions::default())), WindowMapping::GroupsToRows)?;
    lead "" col("x").shift(lit(-1)).over(["team"])?;
    first_value "" col("x").first().over(["team"])?;
    fill_forward ""
        col("x").fill_null_with_strategy(FillNullStrategy::Forward(None)).over(["team"])?;
    running_sum "cum_agg dtype-i128"
        col("x").cum_sum(false).over(["team"])?
        => running_sum(col("x")).over(["team"])?;
    running_avg "cum_agg" running_mean(col("x")).over(["team"])?;
    moving_avg "rolling_window"
        col("x").cast(DataType::Float64).rolling_mean(RollingOptionsFixedWindow { window_size: 2, min_periods: 1, ..Default::default() }).over(["team"])?;
};
