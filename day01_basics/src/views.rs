//! Frames under a name, for SQL.

use polars::prelude::*;
use polars::sql::SQLContext;

/// Only SQL needs something like a session: a `SQLContext`. A view is a lazy
/// frame under a name in it, and a query comes back as another lazy frame.
pub fn temp_view(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut session = SQLContext::new();
    session.register("people", people);
    session.execute("SELECT * FROM people")
}

/// A second `SQLContext`, like `spark.newSession()`, does not see the view:
pub fn second_session(people: LazyFrame) -> PolarsResult<String> {
    let (first, second) = (SQLContext::new(), SQLContext::new());
    first.register("people", people);
    let ask = |mut sql: SQLContext| match sql.execute("SELECT * FROM people")
    {
        Ok(_) => "finds the view".to_owned(),
        Err(error) => error.to_string(),
    };
    Ok(format!("first:  {}\nsecond: {}", ask(first), ask(second)))
}

/// Polars has no global catalogue: give each session the views that all
/// should see. `register` takes the frame for good, so pass a `clone`, which
/// copies the plan and not the rows. Polars SQL has no databases either, so
/// the dot is part of the name and needs quotes.
pub fn global_view(people: LazyFrame) -> PolarsResult<LazyFrame> {
    let new_session = || {
        let session = SQLContext::new();
        session.register("global_temp.people", people.clone());
        session
    };
    let query = r#"SELECT * FROM "global_temp.people""#;
    let first = new_session().execute(query)?.collect()?;
    let second = new_session().execute(query)?;
    let same = first.equals_missing(&second.clone().collect()?);
    polars_ensure!(same, ComputeError: "the two sessions see other rows");
    Ok(second)
}
