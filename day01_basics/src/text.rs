//! From lines of text to a frame, with and without a struct.

use std::io::Cursor;

use polars::error::to_compute_err;
use polars::prelude::*;
use polars::sql::SQLContext;
use serde::Serialize;

/// A serde struct plays the part of Spark's case class or `Row`: its fields
/// give the schema. Going through Rust values row by row is fine for small
/// data, and slow beside expressions on large data.
pub fn teenagers(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut people = Vec::new();
    for (number, line) in (1..).zip(lines.collect()?["value"].str()?.iter()) {
        if let Some(line) = line.filter(|line| !line.trim().is_empty()) {
            people.push(parse_person(line, number)?);
        }
    }
    let sample = Person { name: String::new(), age: Some(0) };
    let schema = json_reader(&[sample])?.finish()?.schema().clone();
    let people = json_reader(&people)?.with_schema(schema).finish()?;

    let mut session = SQLContext::new();
    session.register("people", people.lazy());
    let query = "SELECT name FROM people WHERE age BETWEEN 13 AND 19";
    let teenagers = session.execute(query)?.collect()?;

    let names = teenagers["name"].str()?.iter().flatten();
    let labels: Vec<_> = names.map(|name| format!("Name: {name}")).collect();
    Ok(df!("value" => labels)?.lazy())
}

#[derive(Serialize)]
struct Person {
    name: String,
    age: Option<i64>,
}

fn parse_person(line: &str, number: usize) -> PolarsResult<Person> {
    let (name, age) = line.split_once(',').unwrap_or((line, ""));
    let age = match age.trim() {
        "" => None,
        age => Some(age.parse().map_err(|_| {
            polars_err!(ComputeError: "line {number}: the age `{age}` is \
                not a whole number. Write lines like `Ana, 29`")
        })?),
    };
    Ok(Person { name: name.trim().to_owned(), age })
}

/// JSON is the bridge from serde to Polars.
fn json_reader(
    people: &[Person],
) -> PolarsResult<JsonReader<'static, Cursor<Vec<u8>>>> {
    let json = serde_json::to_vec(people).map_err(to_compute_err)?;
    Ok(JsonReader::new(Cursor::new(json)))
}

/// When the columns are known only at run time, build a `Schema`, Spark's
/// `StructType`, and one expression for each of its fields.
pub fn names(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let schema: Schema = "name age"
        .split(' ')
        .map(|name| Field::new(name.into(), DataType::String))
        .collect();
    let trim = |text: Expr| text.str().strip_chars(lit(NULL));
    let parts = col("value").str().split(lit(","));
    let columns: Vec<_> = (0..)
        .zip(schema.iter_fields())
        .map(|(position, Field { name, dtype })| {
            let part = parts.clone().list().get(lit(position), true);
            trim(part).strict_cast(dtype).alias(name)
        })
        .collect();
    let people =
        lines.filter(trim(col("value")).neq(lit(""))).select(columns);

    let mut session = SQLContext::new();
    session.register("people", people);
    session.execute("SELECT name FROM people")
}
