use checker::Check;
use polars::prelude::*;
use shared::recipes::sum_or_null;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "rounded twice",
            "Money",
            "Polars first rounds this product to three places, so 0.00499 \
             becomes 0.005 and then 0.01. Cast one side to five places \
             before you multiply.",
            |inputs| rounded_twice(inputs.table("lines")?),
        )
        .mistake(
            "halves to even",
            "Money",
            "A cast and HalfToEven round 0.025 to the even digit, 0.02. \
             Spark gives 0.03, so round with RoundMode::HalfAwayFromZero \
             before you cast.",
            |inputs| halves_to_even(inputs.table("lines")?),
        )
        .mistake(
            "through floats",
            "Money",
            "As a float, 1.005 is stored as 1.00499..., which rounds down. \
             Multiply and round as decimals.",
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
