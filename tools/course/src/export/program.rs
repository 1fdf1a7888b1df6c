//! The README, and the Rust that calls the job from a command and a test.

use anyhow::Result;
use catalog::{Exercise, Parameter};
use compare::{DataSet, head_and_arguments};
use minijinja::{Value, context};

use super::answers::suffix;
use super::sources::Sources;
use super::template::render;

const TEMPLATES: [(&str, &str); 4] = [
    ("README.md", include_str!("templates/README.md.j2")),
    ("src/lib.rs", include_str!("templates/lib.rs.j2")),
    ("src/main.rs", include_str!("templates/main.rs.j2")),
    ("tests/spark/main.rs", include_str!("templates/test.rs.j2")),
];

const SAME_IN_EVERY_PROJECT: [(&str, &str); 3] = [
    (".gitignore", "/target/\n"),
    ("src/command.rs", include_str!("../../../ports/src/command.rs")),
    ("src/files.rs", include_str!("../../../ports/src/files.rs")),
];

/// Each with its path. The command reads a table in the types of the `example`.
pub fn files(
    exercise: &Exercise,
    example: &DataSet,
    sources: &Sources,
    has_recipes: bool,
) -> Result<Vec<(String, String)>> {
    let (parameters, writes) =
        (exercise.declared_parameters()?, exercise.task()?.writes);
    let mut usage: Vec<_> =
        parameters.iter().map(|each| each.name.to_uppercase()).collect();
    let functions = exercise.function_names()?;
    let has_several = functions.len() > 1;
    if has_several {
        usage.extend(functions.iter().map(|f| f.to_uppercase() + "_OUTPUT"));
    } else if !writes {
        usage.push("OUTPUT".to_owned());
    }
    let function = |(at, name): (usize, &String)| {
        context! { name, suffix => suffix(at, functions.len()) }
    };
    let ignored = exercise.ignored_columns()?;
    let ignored: Vec<_> = ignored.iter().map(|c| format!("{c:?}")).collect();
    let parameter = |Parameter { name, rust_type: kind }: &Parameter| {
        let columns =
            example.tables.get(name).into_iter().flat_map(|table| {
                let types = table.types.iter().map(|name| dtype(name));
                table.columns.iter().zip(types)
            });
        let column = |(name, dtype)| context! { name, dtype };
        let wanted = in_words(kind);
        context! { name, kind, wanted, word => name.to_uppercase(), columns => Value::from_iter(columns.map(column)) }
    };
    let name = &exercise.name;
    let values = context! {
        name,
        writes,
        has_recipes,
        has_several,
        functions => Value::from_iter(functions.iter().enumerate().map(function)),
        ignored => ignored.join(", "),
        usage => usage.join(" "),
        inputs => parameters.len(),
        parameters => Value::from_iter(parameters.iter().map(parameter)),
        siblings => Value::from_iter(&sources.siblings),
        names_exercises => sources.in_paths.contains("exercises"),
        names_itself => name != "job" && sources.in_paths.contains(name),
    };
    let fixed = SAME_IN_EVERY_PROJECT;
    let mut files =
        fixed.map(|(path, text)| (path.into(), text.into())).to_vec();
    for (path, template) in TEMPLATES {
        files.push((path.into(), render(template, &values)?));
    }
    Ok(files)
}

/// What to type for a parameter that is parsed. It is empty for any other.
fn in_words(rust_type: &str) -> &'static str {
    match rust_type {
        "i64" => "a whole number",
        "f64" => "a number",
        "bool" => "true or false",
        "NaiveDate" => "a date such as 2025-03-01",
        _ => "",
    }
}

/// Rust for the type in which Polars holds one of Spark's.
fn dtype(spark: &str) -> String {
    let microseconds =
        |zone| format!("Datetime(TimeUnit::Microseconds, {zone})");
    let (head, parts) = head_and_arguments(spark);
    let variant = match (head, &parts[..]) {
        ("timestamp", _) => microseconds("Some(TimeZone::UTC)"),
        ("timestamp_ntz", _) => microseconds("None"),
        ("array", [item]) => format!("List(Box::new({}))", dtype(item)),
        ("map", [key, value]) => {
            return dtype(&format!("array<struct<key:{key},value:{value}>>"));
        }
        ("struct", fields) => {
            let fields =
                fields.iter().filter_map(|field| field.split_once(':'));
            let field = |(name, kind)| {
                format!("Field::new({name:?}.into(), {})", dtype(kind))
            };
            format!(
                "Struct(vec![{}])",
                fields.map(field).collect::<Vec<_>>().join(", ")
            )
        }
        _ => compare::in_polars(spark),
    };
    format!("DataType::{variant}")
}
