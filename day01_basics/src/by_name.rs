//! What two steps add to their examples when they are run by name.

use polars::prelude::*;
use polars::sql::SQLContext;
use shared::recipes::checked;

/// The example, after the live settings.
pub fn session() -> PolarsResult<String> {
    let sql = SQLContext::new();
    sql.register("numbers", df!("n" => [1, 2, 3])?.lazy());
    let threads = polars_config::config().max_threads();
    Ok([
        format!("app name     {}", env!("CARGO_PKG_NAME")),
        format!("engine       Polars {}", polars::VERSION),
        format!("threads      {threads} (set by POLARS_MAX_THREADS)"),
        format!("views        {}", sql.get_tables().join(", ")),
        crate::session::session()?,
    ]
    .join("\n"))
}

/// Fails past 64 bits, as Spark does: a user's file may hold any number.
pub fn age_plus_one(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let next_age = checked(col("age"), |age| age + lit(1));
    Ok(people.select([col("name"), next_age.alias("(age + 1)")]))
}
