//! `scratch.rs`: a file in which to try Polars on any bundled table.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use catalog::{Helpers, PORTS};

use crate::program::{self, Program};
use crate::screen::fill;

pub const NAME: &str = "scratch";
pub const FILE: &str = "scratch.rs";

const FIRST: &str = r#"// Try any Polars here: `cargo course run scratch` prints the result.
//
// Each parameter is the table of its name, or any --input NAME=FILE.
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
        let list =
            textwrap::fill(&format!("Bundled: {}.", bundled.join(", ")), 75);
        let first = FIRST.replace("TABLES", &list.replace('\n', "\n// "));
        catalog::text_file::replace(&path, &first)?;
        eprintln!(
            "{}",
            fill(&format!("Wrote {FILE}. Edit it, and run this again."))
        );
    }
    let source = std::fs::read_to_string(&path)
        .with_context(|| format!("cannot read {FILE}"))?;
    let parameters = parameters(&source).with_context(|| {
        format!("{FILE} has no `pub fn {NAME}(..)`. Put it back, or delete the file")
    })?;
    let mut tables = String::new();
    for name in &parameters {
        let is_given = |input: &String| input.contains(&format!("{name}="));
        let source = if bundled.contains(name) {
            format!("Some(shared::tables::{name}())")
        } else {
            ensure!(
                inputs.iter().any(is_given),
                "{FILE}: no bundled table is called `{name}`. Add --input \
                 {name}=FILE, or use one of: {}",
                bundled.join(", ")
            );
            "None".to_owned()
        };
        tables += &format!("({name:?}, {source}), ");
    }
    let code = format!(
        "{}checker::one_exercise!(scratch [{tables}], {});\n",
        program::modules("exercises", root, &[NAME]),
        program::call(NAME, parameters.iter())
    );
    let helpers = Helpers::of_file(root, &path, &source);
    Program::write(root, PORTS, NAME, &code, &source, &helpers)
}

fn parameters(source: &str) -> Option<Vec<String>> {
    let lines = source.lines().filter_map(|line| line.split("//").next());
    let code = lines.collect::<Vec<_>>().join(" ");
    let (list, _) = code.split_once("fn scratch(")?.1.split_once(')')?;
    let name = |declared: &str| {
        let name = declared.split_once(':')?.0.split_whitespace().last()?;
        Some(name.trim_start_matches('_').to_owned())
    };
    Some(list.split(',').filter_map(name).collect())
}

fn bundled_tables(root: &Path) -> Result<Vec<String>> {
    let source = std::fs::read_to_string(root.join("shared/src/tables.rs"))
        .context("cannot read shared/src/tables.rs")?;
    let name = |line: &str| {
        let name =
            line.strip_prefix("pub fn ")?.strip_suffix("() -> Table {");
        name.map(str::to_owned)
    };
    Ok(source.lines().filter_map(name).collect())
}
