//! `scratch.rs`: a file in which to try Polars on any bundled table.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use catalog::text_file::{read, replace};
use catalog::{Helpers, PORTS, SCRATCH_FILE as FILE};
use excerpts::Item;
use serde::de::IgnoredAny;
use toml::Spanned;

use crate::program::{self, Program};
use crate::screen::fill;

pub const NAME: &str = "scratch";

const FIRST: &str = r#"// Try any Polars here: `cargo course run scratch` prints the result.
//
// Name each parameter after a table: `orders` below gets the course's table of
// orders. For a file of your own, add `--input NAME=FILE` to the command.
//
// TABLES

use polars::prelude::*;
use shared::recipes::*;

pub fn scratch(orders: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(orders.filter(col("amount").gt(100)))
}
"#;

/// Writes the file if it is missing. `inputs` are the user's other arguments.
pub fn program(root: &Path, inputs: &[String]) -> Result<Program> {
    let (path, bundled) = (root.join(FILE), bundled_tables(root)?);
    if !path.exists() {
        let list = textwrap::fill(
            &format!("The course's tables are: {}.", bundled.join(", ")),
            75,
        );
        let first = FIRST.replace("TABLES", &list.replace('\n', "\n// "));
        replace(&path, &first)?;
        eprintln!(
            "{}",
            fill(&format!("Wrote {FILE}. Edit it, and run this again."))
        );
    }
    let source = std::fs::read_to_string(&path)
        .with_context(|| format!("cannot read {FILE}"))?;
    let main = main(&source, &bundled, inputs)?;
    let code = program::modules("exercises", root, &[NAME]) + &main;
    let helpers = Helpers::of_file(root, &path, &source);
    Program::write(root, PORTS, NAME, &code, &source, &helpers)
}

/// The program's `main`, which gives each parameter the table of its name.
fn main(
    source: &str,
    bundled: &[String],
    inputs: &[String],
) -> Result<String> {
    let items = match excerpts::rust::items(source) {
        Ok(items) => items,
        // The compiler explains a syntax error better, so let it find this one.
        Err(error) => {
            let error = format!("{FILE}: {error}");
            return Ok(format!(
                "fn main() -> Result<(), &'static str> {{ Err({error:?}) }}\n"
            ));
        }
    };
    let function = items.iter().find(|item| item.name == NAME);
    let function = function.and_then(Item::function).with_context(|| {
        format!("{FILE} has no `pub fn {NAME}(..)`. Put it back, or delete the file")
    })?;
    let parameters: Vec<_> = (function.parameters.iter())
        .map(|each| each.name.trim_start_matches('_').to_owned())
        .collect();
    let mut tables = String::new();
    for name in &parameters {
        let is_given = |input: &String| input.contains(&format!("{name}="));
        let source = if bundled.contains(name) {
            format!("Some(shared::tables::{name}())")
        } else {
            ensure!(
                inputs.iter().any(is_given),
                "{FILE}: no bundled table is called `{name}`. To read your own \
                 file, add --input {name}=FILE. Or rename the parameter to one \
                 of: {}",
                bundled.join(", ")
            );
            "None".to_owned()
        };
        tables += &format!("({name:?}, {source}), ");
    }
    let call = program::call(NAME, parameters.iter());
    Ok(format!("checker::one_exercise!(scratch [{tables}], {call});\n"))
}

/// Their names, in the order of `data/schemas.toml`.
fn bundled_tables(root: &Path) -> Result<Vec<String>> {
    let path = root.join("data").join("schemas.toml");
    let tables: BTreeMap<Spanned<String>, IgnoredAny> =
        toml::from_str(&read(&path)?)
            .with_context(|| format!("cannot read {}", path.display()))?;
    let mut names = Vec::from_iter(tables.into_keys());
    names.sort_by_key(|name| name.span().start);
    Ok(names.into_iter().map(Spanned::into_inner).collect())
}

#[test]
fn each_parameter_gets_the_bundled_table_of_its_name() {
    let bundled = bundled_tables(&protocol::cargo::workspace()).unwrap();
    assert_eq!(bundled[..2], ["people", "people_txt"]);
    let source = "/* fn scratch(old: LazyFrame) */\n\
                  pub fn scratch (mut orders: (LazyFrame), _df1: LazyFrame) {}";
    let code = main(source, &bundled, &[]).unwrap();
    assert!(code.contains(r#"scratch("orders", "df1")"#), "{code}");
}
