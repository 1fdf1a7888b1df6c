//! What stands in for a Spark session, and a first look at a table.

use polars::prelude::*;
use polars::sql::SQLContext;

use crate::screen::{SCREEN, println};

/// Polars has no session to start and no cluster. It runs on a pool of
/// threads inside your program, with one thread for each core.
///
/// `df!` is `createDataFrame`. It makes a `DataFrame`, whose rows are in
/// memory. `lazy()` turns that into a `LazyFrame`, which is only a plan, like
/// a Spark DataFrame. `filter` adds to the plan, and `collect` is the action
/// that runs it. `height` is the number of rows.
///
/// `cargo run -p day01_basics -- session` runs this step by name, and also
/// prints the version and the number of threads.
pub fn session() -> PolarsResult<String> {
    let numbers = df!("n" => [1, 2, 3])?;
    let query = numbers.lazy().filter(col("n").gt(1));
    let rows = query.collect()?;
    Ok(format!("collected    {} rows", rows.height()))
}

/// The live settings, which differ between machines, above `session`'s line.
pub fn with_live_settings() -> PolarsResult<String> {
    let numbers = df!("n" => [1, 2, 3])?.lazy();
    let sql = SQLContext::new();
    sql.register("numbers", numbers.clone());
    let optimized = true;
    let plan = numbers.filter(col("n").gt(1)).explain(optimized)?;
    let threads = polars_config::config().max_threads();
    Ok([
        format!("app name     {}", env!("CARGO_PKG_NAME")),
        format!("engine       Polars {}", polars::VERSION),
        format!("threads      {threads} (set by POLARS_MAX_THREADS)"),
        format!("views        {}", sql.get_tables().join(", ")),
        format!("plan         {}", plan.replace('\n', " ")),
        session()?,
    ]
    .join("\n"))
}

/// This step reads the file `people.json`. It has one JSON object on each
/// line, such as `{"name": "Andy", "age": 30}`.
///
/// `LazyJsonLineReader` is `spark.read.json`, and `finish` gives a lazy
/// frame. Nothing but the schema is read until `collect`. `into()` converts
/// the text to Polars' own type for a path. `LazyCsvReader` works in the same
/// way, and lesson 6 covers files in full.
pub fn read_file(path: &str) -> PolarsResult<String> {
    let people = LazyJsonLineReader::new(path.into()).finish()?;
    let rows = people.collect()?;
    Ok(format!("{} rows and {} columns", rows.height(), rows.width()))
}

/// To show a frame, collect it and print it. From here on, each step is given
/// its table as a `LazyFrame`, and returns another.
///
/// `println!("{rows}")` is Spark's `show()`. The braces insert a variable, as
/// in a Python f-string. Michael's line in the file has no `age`, so his age
/// is null.
pub fn show(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let rows = people.select([col("age"), col("name")]).collect()?;
    println!("{rows}");
    Ok(rows.lazy())
}

/// That is how this course lays out a result. Here is what the `println!`
/// prints, with each column's type under its name:
pub fn printed(people: LazyFrame) -> PolarsResult<String> {
    show(people).map(|_| SCREEN.take())
}

/// A lazy frame knows its column names and types before it runs.
///
/// `collect_schema` returns the names and types. It also saves them inside the
/// frame, and Rust allows that change only if `people` is marked `mut`.
///
/// In a job, print the schema with `println!("{schema:?}")`. `spark_tree` is
/// this lesson's own function, which lays it out as `printSchema` does.
/// Spark's `long`, `double` and `string` are `Int64`, `Float64` and `String`
/// in Polars. Every Polars column may hold nulls.
pub fn schema(mut people: LazyFrame) -> PolarsResult<String> {
    let schema = people.collect_schema()?;
    Ok(spark_tree(&schema))
}

/// Spark lists the keys of a JSON file in alphabetical order.
fn spark_tree(schema: &Schema) -> String {
    let mut fields: Vec<Field> = schema.iter_fields().collect();
    fields.sort_by(|a, b| a.name.cmp(&b.name));
    let mut tree = String::from("root\n");
    for Field { name, dtype } in fields {
        let spark_type = spark_name(&dtype);
        tree += &format!(" |-- {name}: {spark_type} (nullable = true)\n");
    }
    tree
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
