//! Running SQL text over frames.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Polars SQL lets an integer `SUM` wrap around, where Spark stops. So an
/// integer `amount` goes in with 128 bits, and results are cast back strictly.
pub fn run_sql<const N: usize>(
    query: &str,
    views: [(&str, LazyFrame); N],
) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    for (name, mut frame) in views {
        if frame.collect_schema()?.get("amount") == Some(&DataType::Int64) {
            frame = frame.with_column(col("amount").cast(DataType::Int128));
        }
        context.register(name, frame);
    }
    let wide = dtype_col(&DataType::Int128).as_selector().as_expr();
    Ok(context.execute(query)?.with_column(wide.strict_cast(DataType::Int64)))
}
