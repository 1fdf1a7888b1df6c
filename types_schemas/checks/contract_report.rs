use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "no quote taken for no match",
            "Code driven by the schema",
            "An origin may be listed with a null quote. Mark the listed \
             ones with a column of their own.",
            |inputs| {
                crate::solutions::contract_report::contract_report(
                    inputs.table("delivery")?,
                    inputs
                        .table("origins")?
                        .filter(col("quoted").is_not_null()),
                )
            },
        )
        .mistake(
            "prices as floats",
            "Money",
            "As floats, 4.15 and 3.65 are a little more than 0.50 apart. \
             Subtract them as decimals.",
            |inputs| {
                prices_as_floats(
                    inputs.table("delivery")?,
                    inputs.table("origins")?,
                )
            },
        )
}

fn prices_as_floats(
    delivery: LazyFrame,
    origins: LazyFrame,
) -> PolarsResult<LazyFrame> {
    crate::solutions::contract_report::contract_report(
        delivery.with_column(col("price").cast(DataType::Float64)),
        origins.with_column(col("quoted").cast(DataType::Float64)),
    )
}
