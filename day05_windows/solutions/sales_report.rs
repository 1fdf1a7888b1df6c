// Sales report
//
// One sort gives all four windows their order. `num` and `diff` go row by
// row. `total` and `mean` have Spark's default frame, so the second
// `with_columns` gives every sale of a date that date's last value.
//
// The region's total comes from a join, because a join gives a null region no
// total. A window over `region` would give it one.

use polars::prelude::*;
use shared::recipes::{row_number, running_mean, running_sum, sum_or_null};

/// Each sale, with its seller's running figures and its region's total.
pub fn sales_report(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = || col("amount");
    let regions = sales
        .clone()
        .group_by(["region"])
        .agg([sum_or_null(amount()).alias("region_sum")]);
    let diff = amount() - amount().shift(lit(1));
    Ok(sales
        .sort(["date", "amount"], Default::default())
        .with_columns([
            row_number(amount()).over(["seller"])?.alias("num"),
            running_sum(amount()).over(["seller"])?.alias("total"),
            running_mean(amount()).over(["seller"])?.alias("mean"),
            diff.over(["seller"])?.alias("diff"),
        ])
        .with_columns([
            col("total").last().over(["seller", "date"])?,
            col("mean").last().over(["seller", "date"])?,
        ])
        .left_join(regions, col("region"), col("region")))
}
