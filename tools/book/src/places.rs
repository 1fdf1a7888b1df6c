//! Which of the course's files the book may show, and where it keeps each.

use std::path::Path;

use catalog::{Exercise, LESSONS};

use crate::files::slashed;
use crate::site;

/// The learner's own work, and what tools write.
const PRIVATE: [&str; 7] = [
    "ports",
    catalog::SCRATCH_FILE,
    ".course",
    ".git",
    ".venv",
    "target",
    site::FOLDER,
];

/// A longer file is offered as it is: highlighting would stall the page.
const LONGEST_SOURCE: u64 = 200_000;

const PICTURES: [&str; 6] = ["svg", "png", "jpg", "jpeg", "gif", "webp"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Chapter,
    Source,
    /// An exercise's file. Its page is made from the task, and never from the
    /// file, which holds the learner's answer.
    Exercise,
    Folder,
    Verbatim,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// From the course's root, with `/` on every system.
    pub path: String,
    pub kind: Kind,
}

impl Place {
    /// The error finishes the sentence "it links to PATH, which".
    pub fn find(root: &Path, path: &str) -> Result<Self, &'static str> {
        if let Some(exercise) = exercise_at(root, path) {
            let path = exercise.short_path();
            return Ok(Self { path, kind: Kind::Exercise });
        }
        // Follow symbolic links first, so that none can publish a private file.
        let real = |path: &Path| path.canonicalize().or(Err("is missing"));
        let file = real(&root.join(path))?;
        let inside = file
            .strip_prefix(real(root)?)
            .or(Err("is outside the course"))?;
        let is_among_answers = |lesson: &&str| {
            let answers = Path::new(lesson).join("exercises");
            inside.starts_with(&answers) && inside != answers
        };
        if PRIVATE.iter().any(|folder| inside.starts_with(folder))
            || LESSONS.iter().any(is_among_answers)
        {
            return Err("is never published");
        }
        let path = slashed(inside);
        let extension = file.extension().unwrap_or_default();
        let kind = if file.join("README.md").is_file() {
            return Self::find(root, &slashed(&inside.join("README.md")));
        } else if file.is_dir() {
            Kind::Folder
        } else if extension == "md" {
            Kind::Chapter
        } else if PICTURES.iter().any(|picture| extension == *picture) {
            Kind::Verbatim
        } else if is_short_text(&file) {
            Kind::Source
        } else {
            Kind::Verbatim
        };
        Ok(Self { path, kind })
    }

    /// Its path among the files that mdBook is given.
    pub fn staged(&self) -> String {
        let path = &self.path;
        match (self.kind, path.strip_suffix("README.md")) {
            (Kind::Source | Kind::Folder, _) => format!("source/{path}.md"),
            (Kind::Exercise, _) => {
                format!("{}.md", path.trim_end_matches(".rs"))
            }
            (_, Some(folder)) => format!("{folder}index.md"),
            _ => path.clone(),
        }
    }

    /// Relative, so that the site works from any folder of any host.
    pub fn link_to(&self, other: &Self) -> String {
        let depth = self.staged().matches('/').count();
        "../".repeat(depth) + &other.staged()
    }
}

/// The lesson's exercise whose file has this path. The file is not opened.
pub fn exercise_at(root: &Path, path: &str) -> Option<Exercise> {
    let (folder, name) = path.strip_suffix(".rs")?.rsplit_once('/')?;
    let folder = root.join(folder).canonicalize().ok()?;
    let lesson = LESSONS.iter().find(|lesson| {
        let answers = root.join(lesson).join("exercises").canonicalize();
        answers.is_ok_and(|answers| answers == folder)
    })?;
    Exercise::find(root, lesson, name).ok()
}

fn is_short_text(file: &Path) -> bool {
    file.metadata().is_ok_and(|about| about.len() <= LONGEST_SOURCE)
        && std::fs::read_to_string(file).is_ok()
}
