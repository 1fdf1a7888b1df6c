use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    cast_on "" col("text").strict_cast(DataType::Int64);
    cast_off "" col("text").cast(DataType::Int64);
    narrow_on "" col("n").strict_cast(DataType::Int32);
    narrow_off ""
        col("n").cast_with_options(DataType::Int32, polars::chunked_array::cast::CastOptions::Overflowing);
    add_on "dtype-i128" checked(col("n"), |n| n + lit(1));
    add_off "" col("n") + lit(1);
    divide_on ""
        col("n").true_div(col("m")) + when(col("m").eq(0).and(col("n").is_not_null())).then(lit("zero")).otherwise(lit("0")).strict_cast(DataType::Float64);
    divide_off ""
        when(col("m").neq(0)).then(col("n").true_div(col("m"))).otherwise(lit(NULL));
    parse_on "strings dtype-date"
        col("text").str().to_date(StrptimeOptions { format: Some("%F".into()), ..Default::default() });
    parse_off "strings dtype-date"
        col("text").str().to_date(StrptimeOptions { format: Some("%F".into()), strict: false, ..Default::default() });
    index_on "" col("tags").list().get(lit(1), false);
    index_off "" col("tags").list().get(lit(1), true);
};
