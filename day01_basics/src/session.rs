//! What stands in for a Spark session, and how to look at a schema.

use polars::prelude::*;
use polars::sql::SQLContext;

/// There is no session to start and no cluster: Polars runs on a pool of
/// threads in your process, one a core unless `POLARS_MAX_THREADS` says
/// otherwise. Run this step by name to see the live settings.
///
/// A `LazyFrame` is a plan, like a Spark DataFrame, and its methods are
/// transformations. `collect` is the action. It returns a `DataFrame`: rows
/// in memory, whose own methods run at once.
pub fn session() -> PolarsResult<String> {
    let numbers = df!("n" => [1, 2, 3])?;
    let query = numbers.lazy().filter(col("n").gt(1));
    let plan = query.explain(true)?.replace('\n', " ");
    let rows = query.collect()?.height();
    Ok(format!("plan         {plan}\ncollected    {rows} rows"))
}

/// The live settings, which differ between machines, above `session`'s lines.
pub fn with_live_settings() -> PolarsResult<String> {
    let sql = SQLContext::new();
    sql.register("numbers", df!("n" => [1, 2, 3])?.lazy());
    let threads = polars_config::config().max_threads();
    Ok([
        format!("app name     {}", env!("CARGO_PKG_NAME")),
        format!("engine       Polars {}", polars::VERSION),
        format!("threads      {threads} (set by POLARS_MAX_THREADS)"),
        format!("views        {}", sql.get_tables().join(", ")),
        session()?,
    ]
    .join("\n"))
}

/// A lazy frame knows its schema without running. Every Polars column may
/// hold nulls. Spark lists the keys of a JSON file in alphabetical order.
pub fn schema(mut people: LazyFrame) -> PolarsResult<String> {
    let mut fields: Vec<_> = people.collect_schema()?.iter_fields().collect();
    fields.sort_by(|a, b| a.name.cmp(&b.name));
    let mut tree = String::from("root\n");
    for Field { name, dtype } in fields {
        let spark_type = spark_name(&dtype);
        tree += &format!(" |-- {name}: {spark_type} (nullable = true)\n");
    }
    Ok(tree)
}

fn spark_name(dtype: &DataType) -> String {
    let name = match dtype {
        DataType::Boolean => "boolean",
        DataType::Int32 => "integer",
        DataType::Int64 => "long",
        DataType::Float32 => "float",
        DataType::Float64 => "double",
        DataType::String => "string",
        DataType::Datetime(..) => "timestamp",
        other => return other.to_string(),
    };
    name.to_owned()
}
