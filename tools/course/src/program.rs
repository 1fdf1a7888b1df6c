//! Writes the `main` of a program that holds one exercise and no other.

use std::path::{Path, PathBuf};

use anyhow::Result;
use catalog::{Exercise, Helpers, Mentions};

/// The example, in every lesson, that includes a [`Program`].
pub const TARGET: &str = "one_exercise";
/// It tells that example which file to include.
pub const PROGRAM_VARIABLE: &str = "COURSE_PROGRAM";
/// A starter uses neither its parameters nor its imports.
const ALLOWED: &str =
    "#[allow(dead_code, non_snake_case, unused_imports, unused_variables)]";

/// A generated `main`, and the package whose dependencies it is built with.
pub struct Program {
    pub root: PathBuf,
    pub package: String,
    pub path: PathBuf,
}

impl Program {
    pub fn to_check(
        exercise: &Exercise,
        source: &str,
        helpers: &Helpers,
    ) -> Result<Self> {
        Self::of(exercise, source, helpers, "check")
    }

    pub fn to_show(exercise: &Exercise) -> Result<Self> {
        let source = exercise.source()?;
        Self::of(exercise, &source, &exercise.helpers(&source), "show")
    }

    fn of(
        exercise: &Exercise,
        source: &str,
        helpers: &Helpers,
        task: &str,
    ) -> Result<Self> {
        let Exercise { root, lesson, name, .. } = exercise;
        let folder = root.join(lesson);
        let used = [name].into_iter().chain(&helpers.siblings);
        let used: Vec<_> = used.map(String::as_str).collect();
        let mut code = modules("exercises", &folder.join("exercises"), &used);
        let mut check = "Default::default".to_owned();
        if !exercise.is_port() {
            check = format!("checks::{name}::check");
            code += &modules("checks", &folder.join("checks"), &[name]);
            let file = folder.join("checks").join(format!("{name}.rs"));
            let checks = Mentions::in_source(std::fs::read(file)?);
            if checks.in_paths.contains("solutions") {
                let solutions = folder.join("solutions");
                code += &modules("solutions", &solutions, &[name]);
            }
        }
        let parameters = exercise.declared_parameters()?;
        let calls: Vec<_> = (exercise.function_names()?.iter())
            .map(|name| call(name, parameters.iter().map(|each| &each.name)))
            .collect();
        let (form, calls) = match &calls[..] {
            [only] => (task.to_owned(), format!("{check}, {only}")),
            several => (
                format!("{task}_outputs"),
                format!("{name}, {}", several.join(", ")),
            ),
        };
        code += &format!(
            "checker::one_exercise!({form} [{root:?}, {lesson:?}, {name:?}], \
             {:?}, {calls});\n",
            exercise.path()
        );
        let name = format!("{lesson}_{name}_{task}");
        Self::write(root, lesson, &name, &code, source, helpers)
    }

    /// Cargo goes by file times, so it overlooks an older file moved into
    /// place, such as a backup. So the program begins with a digest of the
    /// learner's `source` and `helpers`, and changes whenever they do.
    pub fn write(
        root: &Path,
        package: &str,
        name: &str,
        code: &str,
        source: &str,
        helpers: &Helpers,
    ) -> Result<Self> {
        helpers.show_moved_files_to_cargo();
        let own = catalog::digest(source.as_bytes());
        let code = &format!("// Built from {own} {}\n{code}", helpers.digest);
        let path = root.join(".course/programs").join(format!("{name}.rs"));
        if std::fs::read_to_string(&path).ok().as_deref() != Some(code) {
            catalog::text_file::replace(&path, code)?;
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
