//! The crates of an exported project: those that it depends on, and those of
//! the course that it gets a copy of.

use std::path::Path;

use anyhow::{Context, Result};
use catalog::Exercise;
use catalog::text_file::read;
use minijinja::context;
use toml::{Table, Value};
use walkdir::WalkDir;

use super::sources::Sources;
use super::template::render;

/// The course's own comparison, so that the project's test is the same check.
const COMPARE: &str = "tools/compare";
const COMPARE_IN_PROJECT: &str = "tests/compare";

/// Polars uses `serde_json` too. If only the test asked for our features of
/// it, `cargo run` would compile Polars a second time.
const ALWAYS_USED: [&str; 2] = ["polars", "serde_json"];

/// `Cargo.toml`, `Cargo.lock` and the copied crates, each with its path. Every
/// dependency has the course's own version and features.
pub fn files(
    exercise: &Exercise,
    sources: &Sources,
) -> Result<Vec<(String, String)>> {
    let root = &exercise.root;
    let mut for_job = crates_allowed(root, &exercise.package_folder())?;
    for_job.retain(|name, _| {
        ALWAYS_USED.contains(&name)
            || sources.in_paths.iter().any(|word| is_crate(word, name))
    });
    let mut needed = for_job.clone();
    let mut files = Vec::new();
    for file in WalkDir::new(root.join(COMPARE)) {
        let path = file?.into_path();
        let text = if path.ends_with("Cargo.toml") {
            let mut manifest = parse(&path)?;
            if let Some(Value::Table(all)) = manifest.get_mut("dependencies")
            {
                // The course needs it only to align the features of Polars.
                all.remove("files");
                needed.extend(all.clone());
            }
            manifest.to_string()
        } else if path.extension().is_some_and(|end| end == "rs") {
            read(&path)?
        } else {
            continue;
        };
        let below = path.strip_prefix(root.join(COMPARE))?.display();
        files.push((format!("{COMPARE_IN_PROJECT}/{below}"), text));
    }

    let course = parse(&root.join("Cargo.toml"))?;
    let workspace = |key| table_at(&course, &["workspace", key]);
    let mut versions = from_registry(&course);
    versions.retain(|name, _| needed.contains_key(name));
    let polars =
        versions.remove("polars").context("the course lacks Polars")?;
    let lines = |table: Table| -> String {
        table
            .iter()
            .map(|(key, value)| format!("{key} = {value}\n"))
            .collect()
    };
    let values = context! {
        name => &exercise.name,
        compare => COMPARE_IN_PROJECT,
        for_job => lines(for_job),
        package => lines(workspace("package")),
        lints => lines(workspace("lints")),
        versions => lines(versions),
        polars => toml::to_string_pretty(&polars)?,
    };
    let manifest = render(include_str!("templates/Cargo.toml.j2"), &values)?;
    files.push(("Cargo.toml".into(), manifest));
    files.push(("Cargo.lock".into(), read(&root.join("Cargo.lock"))?));
    Ok(files)
}

/// The published crates that an answer compiled in this `package` can use.
pub fn crates_allowed(root: &Path, package: &Path) -> Result<Table> {
    let published = from_registry(&parse(&root.join("Cargo.toml"))?);
    let manifest = parse(&package.join("Cargo.toml"))?;
    let mut crates = table_at(&manifest, &["dependencies"]);
    crates.extend(table_at(&manifest, &["dev-dependencies"]));
    // A learner's `cargo add` gives the version in place.
    crates.retain(|name, given| match given.get("workspace") {
        Some(_) => published.contains_key(name),
        None => given.get("path").is_none(),
    });
    Ok(crates)
}

/// Code says `md5` for the crate `md-5`, and `unicode_width` for
/// `unicode-width`.
pub fn is_crate(word: &str, name: &str) -> bool {
    word.replace('_', "") == name.replace(['-', '_'], "")
}

/// The workspace's dependencies, without the course's own crates.
fn from_registry(course: &Table) -> Table {
    let mut all = table_at(course, &["workspace", "dependencies"]);
    all.retain(|_, given| given.get("path").is_none());
    all
}

/// It is empty if the manifest has no such table.
fn table_at(manifest: &Table, keys: &[&str]) -> Table {
    let mut keys = keys.iter();
    let found =
        keys.try_fold(manifest, |table, key| table.get(*key)?.as_table());
    found.cloned().unwrap_or_default()
}

fn parse(path: &Path) -> Result<Table> {
    read(path)?.parse().with_context(|| format!("in {}", path.display()))
}
