use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "no quote taken for no match",
            "Code driven by the schema",
            "An origin can be listed with a null quote, so a null quoted \
             does not mean that it is unknown. Add a column of lit(true) to \
             origins, and test that for null after the join.",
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
            "As floats, 4.15 and 3.65 are slightly more than 0.50 apart. \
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
