use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the function is not registered",
            "Functions in SQL",
            "SQL cannot see a Rust function by its name. Put it in a \
             FunctionRegistry of your own, and give that to the context.",
            |inputs| unregistered(inputs.table("faults")?),
        )
        .mistake(
            "a null code read as empty text",
            "Functions in SQL",
            "The function must give null for a null. With false, NOT turns \
             it into true and the ticket is listed.",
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
