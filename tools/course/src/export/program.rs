//! The parts of the exported project that depend on the function's parameters.

use anyhow::Result;
use catalog::Exercise;
use compare::{DataSet, head_and_arguments};

/// The command's arguments: `ORDERS CUSTOMERS OUTPUT`.
pub fn usage(exercise: &Exercise) -> Result<String> {
    let names = exercise
        .parameters()?
        .into_iter()
        .map(|(name, _)| name.to_uppercase() + " ");
    let output = if exercise.task()?.writes { "" } else { "OUTPUT" };
    Ok((names.collect::<String>() + output).trim_end().to_owned())
}

/// What the test passes for each parameter.
pub fn test_arguments(exercise: &Exercise) -> Result<String> {
    let argument = |(name, kind): (String, String)| match kind.as_str() {
        "LazyFrame" => format!("to_frame(&data.tables[{name:?}])?.lazy()"),
        "&str" => format!("&data.texts[{name:?}]"),
        _ => "&folder".to_owned(),
    };
    let arguments: Vec<_> =
        exercise.parameters()?.into_iter().map(argument).collect();
    Ok(arguments.join(",\n        "))
}

/// `src/main.rs`, which reads each table in the types of the `example`.
pub fn main(exercise: &Exercise, example: &DataSet) -> Result<String> {
    let parameters = exercise.parameters()?;
    let mut arguments = String::new();
    for (at, (name, kind)) in parameters.iter().enumerate() {
        let argument = match example.tables.get(name) {
            Some(table) => {
                let column = |(name, kind): (&String, &String)| {
                    format!("                ({name:?}, {}),\n", dtype(kind))
                };
                let columns: String = table
                    .columns
                    .iter()
                    .zip(&table.types)
                    .map(column)
                    .collect();
                format!(
                    "files::read(\n            &inputs[{at}],\n            &[\n{columns}            ],\n        )?"
                )
            }
            None if kind == "&str" => format!("&inputs[{at}]"),
            None => format!("inputs[{at}].as_ref()"),
        };
        arguments += &format!("        {argument},\n");
    }
    let template = match exercise.task()?.writes {
        true => include_str!("templates/writer.rs.in"),
        false => include_str!("templates/main.rs.in"),
    };
    Ok(template
        .replace("COUNT", &parameters.len().to_string())
        .replace("NAME", &exercise.name)
        .replace("USAGE", &usage(exercise)?)
        .replace("ARGUMENTS\n", &arguments))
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
