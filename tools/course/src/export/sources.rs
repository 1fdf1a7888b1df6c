//! The learner's files that an answer is made of, changed to work in the
//! exported project.

use std::collections::BTreeSet;

use anyhow::{Context, Result, anyhow, ensure};
use catalog::{Exercise, Mentions, UsedFile};
use proc_macro2::TokenStream;

use super::task;

/// What an answer can reach in the course, and an export does not have.
const COURSE_MODULES: [&str; 6] =
    ["shared", "checker", "lesson", "files", "checks", "solutions"];

pub struct Source {
    /// Its path in the course, for messages.
    pub shown: String,
    pub original: String,
    /// Its path in the project.
    pub to: String,
    pub text: String,
    pub is_rust: bool,
}

#[derive(Default)]
pub struct Sources {
    pub files: Vec<Source>,
    /// The exercises whose files are among them.
    pub exercises: Vec<Exercise>,
    /// The other exercises that the code calls by name.
    pub siblings: Vec<String>,
    pub identifiers: BTreeSet<String>,
    /// The identifiers that stand before `::` or in a `use`.
    pub in_paths: BTreeSet<String>,
    own_modules: BTreeSet<String>,
}

impl Sources {
    pub fn of(exercise: &Exercise) -> Result<Self> {
        let (path, package) = (exercise.path(), exercise.package_folder());
        let source = std::fs::read(&path)
            .with_context(|| format!("cannot read {}", path.display()))?;
        let used = catalog::files_used(&path, &source, &package, |code| {
            exercise.siblings_among(&code.in_paths)
        });
        let mut exercises = catalog::every_port(&exercise.root);
        if !exercise.is_port() {
            exercises.extend(catalog::exercises_of(
                &exercise.root,
                &exercise.lesson,
            )?);
        }
        exercises.retain(|other| {
            let real = other.path().canonicalize().unwrap_or_default();
            used.iter().any(|file| file.real() == real)
        });
        let mut sources = Self { exercises, ..Self::default() };
        for mentions in used.iter().flat_map(|file| &file.mentions) {
            sources.own_modules.extend(mentions.declared.clone());
        }
        for file in used {
            sources.add(exercise, file)?;
        }
        Ok(sources)
    }

    fn add(&mut self, exercise: &Exercise, file: UsedFile) -> Result<()> {
        let shown = file.path.strip_prefix(&exercise.root);
        let shown = shown.unwrap_or(&file.path).display().to_string();
        let original = String::from_utf8(file.bytes).with_context(|| {
            format!(
                "cannot export {shown}, which the answer uses. Only UTF-8 \
                 text is exported, so have the job read any other file when \
                 it runs"
            )
        })?;
        let is_rust = file.mentions.is_some();
        let text = match is_rust {
            true => self
                .adapt(&original)
                .with_context(|| format!("in {shown}"))?,
            false => original.clone(),
        };
        let to = format!("src/{}", file.place.display()).replace('\\', "/");
        self.siblings.extend(file.sibling);
        self.files.push(Source { shown, original, to, text, is_rust });
        Ok(())
    }

    /// The code without its task, and with the paths that the project has.
    fn adapt(&mut self, original: &str) -> Result<String> {
        let code = original.trim_start_matches('\u{feff}');
        let code = catalog::text_file::decode(code.as_bytes());
        let mut code = task::remove(&code, lex(&code)?, &self.exercises)?;
        let mut mentions = Mentions::of(lex(&code)?);
        ensure!(
            !mentions.computes_a_path,
            "the path of a file is computed, so export cannot find the file. \
             Write it out, as in include_str!(\"query.sql\")"
        );
        let attributes = mentions.path_attributes.into_iter();
        let mut edits: Vec<_> =
            attributes.map(|bytes| (bytes, String::new())).collect();
        for (file, bytes) in mentions.includes {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            edits.push((bytes, format!("{name:?}")));
        }
        for (step, bytes) in mentions.path_steps {
            ensure!(
                step != ["super", "exercises"],
                "write `crate::exercises` in place of a path that reaches it \
                 with `super`"
            );
            if step == ["shared", "recipes"] {
                edits.push((bytes, "crate".into()));
            }
        }
        edits.sort_by_key(|(bytes, _)| bytes.start);
        for (bytes, text) in edits.into_iter().rev() {
            code.replace_range(bytes, &text);
        }

        let in_paths = Mentions::of(lex(&code)?).in_paths;
        for name in COURSE_MODULES {
            ensure!(
                !in_paths.contains(name) || self.own_modules.contains(name),
                "the code uses `{name}`, and an export has no more of the \
                 course than `shared::recipes`. Take that out, or import the \
                 recipes by that whole path"
            );
        }
        self.in_paths.extend(in_paths);
        self.identifiers.append(&mut mentions.words);
        Ok(code)
    }
}

fn lex(code: &str) -> Result<TokenStream> {
    code.parse()
        .map_err(|_| anyhow!("this is not Rust. Mend it, or stop using it"))
}
