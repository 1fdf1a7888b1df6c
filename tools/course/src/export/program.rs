//! The README, and the Rust that calls the job from a command and a test.

use anyhow::Result;
use catalog::{Exercise, Parameter};
use compare::{DataSet, head_and_arguments};
use minijinja::{Value, context};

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
    usage.extend((!writes).then(|| "OUTPUT".into()));
    let parameter = |Parameter { name, rust_type: kind }: &Parameter| {
        let columns =
            example.tables.get(name).into_iter().flat_map(|table| {
                let types = table.types.iter().map(|name| dtype(name));
                table.columns.iter().zip(types)
            });
        let column = |(name, dtype)| context! { name, dtype };
        context! { name, kind, columns => Value::from_iter(columns.map(column)) }
    };
    let name = &exercise.name;
    let values = context! {
        name,
        writes,
        has_recipes,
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
