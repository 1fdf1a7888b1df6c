use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "no quote taken for no match",
        "Code driven by the schema",
        "An origin may be listed with a null quote. Mark the listed \
             ones with a column of their own.",
        |inputs| {
            crate::solutions::contract_report::contract_report(
                inputs.table("delivery")?,
                inputs.table("origins")?.filter(col("quoted").is_not_null()),
            )
        },
    )
}
