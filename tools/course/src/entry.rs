//! Writes the `main` of a program that holds one exercise and no other.

use std::path::{Path, PathBuf};

use anyhow::Result;
use catalog::Exercise;

use crate::course::Course;

/// A starter uses neither its parameters nor its imports.
const ALLOWED: &str =
    "#[allow(dead_code, non_snake_case, unused_imports, unused_variables)]";

/// What cargo is asked to build.
pub struct Entry {
    pub root: PathBuf,
    pub package: String,
    pub path: PathBuf,
}

impl Entry {
    pub fn to_check(course: &Course, exercise: &Exercise) -> Result<Self> {
        Self::of(course, exercise, "check")
    }

    pub fn to_show(course: &Course, exercise: &Exercise) -> Result<Self> {
        Self::of(course, exercise, "show")
    }

    fn of(course: &Course, exercise: &Exercise, task: &str) -> Result<Self> {
        let Exercise { root, lesson, name, .. } = exercise;
        let folder = root.join(lesson);
        let used = with_those_used(course, exercise);
        let mut code = modules("exercises", &folder.join("exercises"), &used);
        let mut check = "Default::default".to_owned();
        if !exercise.is_port() {
            check = format!("checks::{name}::check");
            code += &modules("checks", &folder.join("checks"), &[name]);
            let file = folder.join("checks").join(format!("{name}.rs"));
            if std::fs::read_to_string(file)?.contains("solutions::") {
                let solutions = folder.join("solutions");
                code += &modules("solutions", &solutions, &[name]);
            }
        }
        let parameters = exercise.parameters()?;
        let call = call(name, parameters.iter().map(|(name, _)| name));
        code += &format!(
            "checker::alone!({task} [{root:?}, {lesson:?}, {name:?}], {:?}, \
             {check}, {call});\n",
            exercise.path()
        );
        Self::write(root, lesson, &format!("{lesson}_{name}_{task}"), &code)
    }

    pub fn write(
        root: &Path,
        package: &str,
        name: &str,
        code: &str,
    ) -> Result<Self> {
        let path = root.join(".course/entries").join(format!("{name}.rs"));
        if std::fs::read_to_string(&path).ok().as_deref() != Some(code) {
            catalog::progress::replace(&path, code)?;
        }
        Ok(Self { root: root.to_owned(), package: package.to_owned(), path })
    }
}

/// Declares `folder/NAME.rs` as `parent::NAME`, for each of `names`.
pub fn modules(parent: &str, folder: &Path, names: &[&str]) -> String {
    let each: String =
        names.iter().map(|name| format!("pub mod {name}; ")).collect();
    format!("{ALLOWED}\n#[path = {folder:?}]\nmod {parent} {{ {each}}}\n")
}

pub fn call<'a>(
    function: &str,
    parameters: impl Iterator<Item = &'a String>,
) -> String {
    let quoted: Vec<_> = parameters.map(|name| format!("{name:?}")).collect();
    format!("{function}({})", quoted.join(", "))
}

/// An answer may call a helper from another exercise of its lesson.
fn with_those_used<'a>(
    course: &'a Course,
    exercise: &'a Exercise,
) -> Vec<&'a str> {
    let (mut used, mut read) = (vec![exercise], 0);
    while let Some(user) = used.get(read) {
        let source = user.source().unwrap_or_default();
        let lines = source.lines().filter_map(|line| line.split("//").next());
        let code: String = lines.collect();
        let reaches_out =
            code.contains("super::") || code.contains("crate::");
        for other in course.lesson(&exercise.lesson) {
            let mut words =
                code.split(|c: char| !c.is_alphanumeric() && c != '_');
            if reaches_out
                && !used.contains(&other)
                && words.any(|word| word == other.name)
            {
                used.push(other);
            }
        }
        read += 1;
    }
    used.iter().map(|exercise| exercise.name.as_str()).collect()
}
