//! From text to a frame, with and without a struct.

use polars::error::to_compute_err;
use polars::prelude::*;
use polars::sql::SQLContext;
use serde::Deserialize;

/// This step leaves Polars for plain Rust and comes back. It parses lines
/// such as `Michael, 29` into a struct, and then finds the teenagers in SQL.
///
/// `rows["value"].str()?` is one column, read as text. Its `iter()` gives
/// each cell as an `Option`: `Some(text)`, or `None` for a null. `flatten()`
/// skips the `None`s and unwraps the rest.
///
/// A struct is Rust's case class. Polars stores columns and not rows, so each
/// field is pushed to a `Vec` of its own, which is Rust's list. `df!` takes
/// the schema from the fields' types: `Option<i64>` becomes an `Int64` column
/// that has a null for each `None`.
///
/// A loop over rows is much slower than an expression, so keep it for small
/// tables.
pub fn teenagers(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let rows = lines.collect()?;
    let mut names = Vec::new();
    let mut ages = Vec::new();
    for (index, line) in rows["value"].str()?.iter().flatten().enumerate() {
        if !line.trim().is_empty() {
            let person = parse_person(line, index + 1)?;
            names.push(person.name);
            ages.push(person.age);
        }
    }
    let people = df!("name" => names, "age" => ages)?;

    let mut session = SQLContext::new();
    session.register("people", people.lazy());
    let query = "SELECT name FROM people WHERE age BETWEEN 13 AND 19";
    let teenagers = session.execute(query)?.collect()?;

    let mut labels = Vec::new();
    for name in teenagers["name"].str()?.iter().flatten() {
        labels.push(format!("Name: {name}"));
    }
    Ok(df!("value" => labels)?.lazy())
}

#[derive(Deserialize)]
struct Person {
    name: String,
    age: Option<i64>,
}

/// `match` takes the first case that fits, and `polars_bail!` returns an
/// error, like Python's `raise`.
fn parse_person(line: &str, number: usize) -> PolarsResult<Person> {
    let (name, age) = line.split_once(',').unwrap_or((line, ""));
    let name = name.trim().to_owned();
    let age = age.trim();
    match age.parse() {
        Ok(years) => Ok(Person { name, age: Some(years) }),
        Err(_) if age.is_empty() => Ok(Person { name, age: None }),
        Err(_) => {
            polars_bail!(ComputeError: "line {number}: the age `{age}` \
            is not a whole number. Write lines like `Ana, 29`")
        }
    }
}

/// The line `#[derive(Deserialize)]` above `Person`, in the previous step,
/// lets the serde library fill that struct from JSON.
///
/// The type after `let person:` tells serde which struct to fill. It ignores
/// `city`, which `Person` does not have. `age` is missing, and becomes `None`
/// because the field is an `Option`. A missing `name` would be an error.
///
/// serde has its own type of error. `map_err(to_compute_err)` converts it to
/// a Polars error, so that `?` can return it.
pub fn json_to_struct() -> PolarsResult<String> {
    let json = r#"{"name": "Michael", "city": "Lugo"}"#;
    let person: Person =
        serde_json::from_str(json).map_err(to_compute_err)?;
    Ok(format!("name: {}, age: {:?}", person.name, person.age))
}

/// Sometimes the columns are known only when the job runs. This step builds a
/// schema from the text `name age`, and cuts each line into those columns.
///
/// A `Schema` is Spark's `StructType`, and a `Field` is its `StructField`.
/// Expressions are ordinary values, so a loop can collect them in a `Vec` for
/// `select`. `(0..).zip(..)` numbers the fields from 0, like Python's
/// `enumerate`. Rust's own `enumerate()` gives a `usize`, which `lit` does
/// not accept, so with that you would write `lit(position as i64)`.
///
/// `str().split` turns each line into a list, and `list().get` takes one item
/// of it. The second argument of `get` is `true` here, so a line that is too
/// short gives null and not an error. `strip_chars(lit(NULL))` trims every
/// kind of white space.
pub fn names(lines: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut fields = Vec::new();
    for name in "name age".split(' ') {
        fields.push(Field::new(name.into(), DataType::String));
    }
    let schema = Schema::from_iter(fields);

    let parts = col("value").str().split(lit(","));
    let null_past_end = true;
    let mut columns = Vec::new();
    for (position, field) in (0..).zip(schema.iter_fields()) {
        let part = parts.clone().list().get(lit(position), null_past_end);
        let trimmed = part.str().strip_chars(lit(NULL));
        columns.push(trimmed.strict_cast(field.dtype).alias(field.name));
    }
    let is_filled = col("value").str().strip_chars(lit(NULL)).neq(lit(""));
    let people = lines.filter(is_filled).select(columns);

    let mut session = SQLContext::new();
    session.register("people", people);
    session.execute("SELECT name FROM people")
}
