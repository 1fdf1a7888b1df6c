//! The changes that leave a solution right on every legal table.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

/// One lesson's, by exercise.
pub struct Equivalents(BTreeMap<String, Vec<Group>>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    because: String,
    changes: Vec<String>,
}

impl Equivalents {
    pub fn of(root: &Path, lesson: &str) -> Result<Self> {
        let file = format!("tools/mutants/equivalent/{lesson}.toml");
        let text = match root.join(&file) {
            path if path.exists() => std::fs::read_to_string(path)?,
            _ => String::new(),
        };
        let all = toml::from_str(&text).context(file.clone()).map(Self)?;
        let exercises = catalog::exercises_of(root, lesson)?;
        for (name, groups) in &all.0 {
            ensure!(
                exercises.iter().any(|exercise| exercise.name == *name),
                "{file}: the lesson has no exercise `{name}`"
            );
            ensure!(
                groups.iter().all(|group| !group.because.trim().is_empty()),
                "{file}: give a reason for each change to `{name}`"
            );
        }
        Ok(all)
    }

    pub fn listed(&self, exercise: &str) -> Vec<&str> {
        let groups = self.0.get(exercise).into_iter().flatten();
        groups.flat_map(|group| &group.changes).map(String::as_str).collect()
    }
}
