use checker::Check;
use polars::prelude::*;
use shared::recipes::sum_or_null;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "rounded twice",
            "Money",
            "Polars rounds a product to the larger scale. Give one side \
             five places first.",
            |inputs| rounded_twice(inputs.table("lines")?),
        )
        .mistake(
            "halves to even",
            "Money",
            "A cast rounds halves to the even digit. Spark's round goes \
             away from zero.",
            |inputs| halves_to_even(inputs.table("lines")?),
        )
        .mistake(
            "through floats",
            "Money",
            "As a float, 1.005 is a little less than that, and rounds \
             down. Multiply and round as decimals.",
            |inputs| through_floats(inputs.table("lines")?),
        )
}

fn rounded_twice(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let cost = (col("price") * col("kilos"))
        .round(2, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 2));
    Ok(lines.group_by(["invoice"]).agg([sum_or_null(cost).alias("total")]))
}

fn halves_to_even(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let cost = (col("price").cast(DataType::Decimal(38, 5)) * col("kilos"))
        .round(2, RoundMode::HalfToEven)
        .cast(DataType::Decimal(38, 2));
    Ok(lines.group_by(["invoice"]).agg([sum_or_null(cost).alias("total")]))
}

fn through_floats(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let float = |name| col(name).cast(DataType::Float64);
    let cost = (float("price") * float("kilos"))
        .round(2, RoundMode::HalfAwayFromZero)
        .cast(DataType::Decimal(38, 2));
    Ok(lines.group_by(["invoice"]).agg([sum_or_null(cost).alias("total")]))
}
