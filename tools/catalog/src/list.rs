//! The order of the exercises, which is that of `LESSON/tests/exercises.rs`.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::exercise::Exercise;
use crate::port::PORTS;
use crate::text_file::read;

/// The lessons, in the order to take them.
pub const LESSONS: [&str; 9] = [
    "day01_basics",
    "joins_unions",
    "day05_windows",
    "df5_pipeline",
    "sql_vs_api",
    "files_jobs",
    "text_dates",
    "nested_data",
    "types_schemas",
];

/// The whole course, in order. `root` is the workspace's folder.
pub fn every_exercise(root: &Path) -> Result<Vec<Exercise>> {
    let lessons = LESSONS.iter().map(|lesson| exercises_of(root, lesson));
    Ok(lessons.collect::<Result<Vec<_>>>()?.concat())
}

/// One lesson's exercises, in order.
pub fn exercises_of(root: &Path, lesson: &str) -> Result<Vec<Exercise>> {
    let path = root.join(lesson).join("tests").join("exercises.rs");
    let source = read(&path)?;
    let exercises: Vec<_> = entries(&source)
        .map(|(name, parameters)| Exercise {
            root: root.to_owned(),
            lesson: lesson.to_owned(),
            name,
            parameters,
        })
        .collect();
    ensure!(
        !exercises.is_empty(),
        "{} lists no exercise. Restore it from the repository",
        path.display()
    );
    Ok(exercises)
}

impl Exercise {
    /// An exercise of a lesson, or a port.
    pub fn find(root: &Path, lesson: &str, name: &str) -> Result<Self> {
        if lesson == PORTS {
            return Ok(Self::port_named(root, name));
        }
        let mut exercises = exercises_of(root, lesson)?.into_iter();
        (exercises.find(|exercise| exercise.name == name))
            .with_context(|| format!("{lesson} has no exercise {name}"))
    }
}

/// Each `name(parameters)` between the braces of `exercises!`.
fn entries(source: &str) -> impl Iterator<Item = (String, Vec<String>)> {
    let code = source.lines().filter_map(|line| line.split("//").next());
    let code = code.collect::<Vec<_>>().join(" ");
    let list = code.split_once('{').map_or("", |(_, list)| list);
    let entry = |text: &str| {
        let (name, parameters) = text.split_once('(')?;
        let parameters = parameters.split(',').map(str::trim);
        let parameters = parameters.filter(|p| !p.is_empty());
        let name = name.trim_matches([' ', ',']).to_owned();
        Some((name, parameters.map(str::to_owned).collect()))
    };
    list.split(')').filter_map(entry).collect::<Vec<_>>().into_iter()
}
