//! The exported project's `Cargo.toml`.

use anyhow::{Context, Result};
use catalog::Exercise;
use toml::{Table, Value};

/// What the test needs. A job gets those that it names.
const CRATES: [&str; 5] =
    ["chrono", "serde", "serde_json", "textwrap", "unicode-width"];

/// What only a job may need, and how its code names each.
const OTHERS: [(&str, &str); 7] = [
    ("anyhow", "anyhow::"),
    ("hex", "hex::"),
    ("md-5", "md5::"),
    ("polars-config", "polars_config::"),
    ("sha2", "sha2::"),
    ("strsim", "strsim::"),
    ("tempfile", "tempfile::"),
];

/// Each dependency has the course's own version and features.
pub fn of(exercise: &Exercise, code: &str) -> Result<String> {
    let path = exercise.root.join("Cargo.toml");
    let course: Table = std::fs::read_to_string(path)?.parse()?;
    let known = course.get("workspace").and_then(|w| w.get("dependencies"));
    let dependency = |name: &str| -> Result<Value> {
        let found = known.and_then(|known| known.get(name)).cloned();
        found.with_context(|| format!("the course's Cargo.toml lacks {name}"))
    };
    let (mut for_job, mut for_test) = (String::new(), String::new());
    for name in CRATES {
        // Polars uses serde_json too. With a feature of it for the test alone,
        // `cargo run` would compile Polars a second time.
        let is_used =
            name == "serde_json" || code.contains(&format!("{name}::"));
        let section = if is_used { &mut for_job } else { &mut for_test };
        *section += &format!("{name} = {}\n", dependency(name)?);
    }
    for (name, path) in OTHERS {
        if code.contains(path) {
            for_job += &format!("{name} = {}\n", dependency(name)?);
        }
    }
    Ok(include_str!("templates/Cargo.toml.in")
        .replace("POLARS\n", &toml::to_string_pretty(&dependency("polars")?)?)
        .replace("FOR_JOB\n", &for_job)
        .replace("FOR_TEST\n", &for_test)
        .replace("NAME", &exercise.name))
}
