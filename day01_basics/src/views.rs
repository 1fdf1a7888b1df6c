//! Frames under a name, for SQL.

use polars::prelude::*;
use polars::sql::SQLContext;

/// To query a frame in SQL, give it a name in a `SQLContext`. That is the
/// nearest thing that Polars has to a Spark session.
///
/// `register` is `createOrReplaceTempView`, and `execute` is `spark.sql`.
/// `execute` returns a lazy frame that is already inside a `PolarsResult`, so
/// the last line needs no `Ok`. It also changes the context, which is why the
/// variable is `mut`. The file also needs `use polars::sql::SQLContext;`.
pub fn temp_view(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("people", people);
    session.execute("SELECT * FROM people")
}

/// A view belongs to one `SQLContext`. A second one, like
/// `spark.newSession()`, does not see it:
pub fn second_session(people: LazyFrame) -> PolarsResult<String> {
    let first = SQLContext::new();
    let second = SQLContext::new();
    first.register("people", people);
    Ok(format!("first:  {}\nsecond: {}", look(first), look(second)))
}

fn look(mut session: SQLContext) -> String {
    match session.execute("SELECT * FROM people") {
        Ok(_) => "finds the view".to_owned(),
        Err(error) => error.to_string(),
    }
}

/// Polars has no global views. If two sessions need the same view, register
/// it in both.
///
/// `clone()` copies the frame's plan and not its rows, so it costs almost
/// nothing. Polars SQL has no databases, so the dot is simply part of the
/// name, and the name needs double quotes. `r#"..."#` is a Rust string that
/// may hold double quotes.
pub fn global_view(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut first = SQLContext::new();
    let mut second = SQLContext::new();
    first.register("global_temp.people", people.clone());
    second.register("global_temp.people", people);

    let query = r#"SELECT * FROM "global_temp.people""#;
    first.execute(query)?.collect()?;
    second.execute(query)
}

/// The same SQL can give another order in Polars, because its `ORDER BY` puts
/// nulls at the other end.
///
/// Write `NULLS FIRST` after each ascending column, and `NULLS LAST` after
/// each descending one. The query then means the same in both engines.
pub fn sorted_in_sql(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("people", people);
    session.execute("SELECT age FROM people ORDER BY age NULLS FIRST")
}

/// This is Spark's query, unchanged. Polars SQL puts the nulls last, and
/// Spark puts them first.
pub fn copied_query(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("people", people);
    session.execute("SELECT age FROM people ORDER BY age")
}
