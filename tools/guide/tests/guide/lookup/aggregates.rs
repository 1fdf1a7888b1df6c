use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    sum "dtype-i128"
        col("x").sum() => sum_or_null(col("x"));
    avg ""
        col("x").mean() => col("x").cast(DataType::Float64).mean();
    min "" col("x").min();
    max "" col("x").max();
    count_star "" len();
    count "" col("x").count();
    count_distinct "" col("x").drop_nulls().n_unique();
    count_if "" col("x").gt(0).sum();
    stddev ""
        col("x").std(1) => col("x").cast(DataType::Float64).std(1);
    median ""
        col("x").median() => col("x").cast(DataType::Float64).median();
    first "" col("x").first_non_null();
    min_by ""
        col("name").min_by(col("x"))
        => col("name").filter(col("x").eq(col("x").min())).last();
    max_by "propagate_nans"
        col("name").max_by(col("x"))
        => col("name").filter(col("x").eq(col("x").nan_max())).last();
};
