use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the function is not registered",
            "Functions in SQL",
            "SQL cannot find a Rust function by its name. Put the function \
             in a registry of your own, and pass that to \
             `with_function_registry`.",
            |inputs| unregistered(inputs.table("faults")?),
        )
        .mistake(
            "a null code read as empty text",
            "Functions in SQL",
            "Your function gives false for a null code. NOT turns that into \
             true, so the ticket is listed. Give null for a null, with \
             `code.map(is_valid)`.",
            |inputs| null_is_empty(inputs.table("faults")?),
        )
}

fn unregistered(faults: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("faults", faults);
    context
        .execute("SELECT ticket, fault FROM faults WHERE NOT is_valid(code)")
}

fn null_is_empty(faults: LazyFrame) -> PolarsResult<LazyFrame> {
    let faults = faults.with_column(col("code").fill_null(lit("")));
    crate::solutions::mistyped_bike_codes::mistyped_bike_codes(faults)
}
