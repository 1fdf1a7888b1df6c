use checker::Check;
use polars::prelude::*;
use shared::recipes::{row_number, running_mean, running_sum, sum_or_null};

pub fn check() -> Check {
    Check::default()
        .mistake(
            "stopping at the current row",
            "Ties",
            "Spark's default frame includes all of a seller's sales on the \
             same date. Take last() of the total and the mean, over the \
             seller and the date.",
            |inputs| row_by_row(inputs.table("sales")?),
        )
        .mistake(
            "a window for the join",
            "Order and partition",
            "A window treats the null regions as one group, and gives them a \
             total. Spark's join matches a null region with nothing, so use \
             a join.",
            |inputs| region_window(inputs.table("sales")?),
        )
        .mistake(
            "sorting by date alone",
            "Ties",
            "Sales on one date go in order of amount, which decides their \
             num and diff. The lesson's by_date leaves them as they came. \
             Sort by date and then by amount.",
            |inputs| by_date_alone(inputs.table("sales")?),
        )
}

fn row_by_row(sales: LazyFrame) -> PolarsResult<LazyFrame> {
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
        .left_join(regions, col("region"), col("region")))
}

fn region_window(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = || col("amount");
    let regions = sum_or_null(amount()).over(["region"])?;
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
        .with_column(regions.alias("region_sum")))
}

fn by_date_alone(sales: LazyFrame) -> PolarsResult<LazyFrame> {
    let amount = || col("amount");
    let regions = sales
        .clone()
        .group_by(["region"])
        .agg([sum_or_null(amount()).alias("region_sum")]);
    let diff = amount() - amount().shift(lit(1));
    let stable = SortMultipleOptions::default().with_maintain_order(true);
    Ok(sales
        .sort(["date"], stable)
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
