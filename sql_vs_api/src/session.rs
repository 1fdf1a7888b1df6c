//! Running SQL text over frames.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Polars SQL lets an integer `SUM` wrap around, where Spark stops. So
/// integers go in with 128 bits, and come out strictly cast to 64.
pub fn run_sql<'a>(
    query: &str,
    views: impl IntoIterator<Item = (&'a str, LazyFrame)>,
) -> PolarsResult<LazyFrame> {
    let every = |dtype| dtype_col(dtype).as_selector().as_expr();
    let mut session = SQLContext::new();
    for (name, frame) in views {
        let wide = every(&DataType::Int64).cast(DataType::Int128);
        session.register(name, frame.with_column(wide));
    }
    let narrow = every(&DataType::Int128).strict_cast(DataType::Int64);
    Ok(session.execute(query)?.with_column(narrow))
}
