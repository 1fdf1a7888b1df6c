//! Finds the workspace, the exercise that a name means, and what is next.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use catalog::progress::State;
use catalog::{Exercise, LESSONS, Lesson, PORTS};
use strsim::sorensen_dice;

pub struct Course {
    pub root: PathBuf,
    /// In order, and then the user's ports. Every lesson has at least one.
    pub exercises: Vec<Exercise>,
}

/// The course's folder, which is the current one or lies above it.
pub fn find_root() -> Result<PathBuf> {
    let here = std::env::current_dir()
        .context("cannot tell which folder this is")?;
    let root = here.ancestors().find(|folder| {
        folder.join("Cargo.toml").is_file()
            && LESSONS.iter().any(|lesson| folder.join(lesson).is_dir())
    });
    root.map(PathBuf::from).with_context(|| {
        let here = here.display();
        format!("{here} is not in the course. Change to its folder first")
    })
}

impl Course {
    pub fn read(root: PathBuf) -> Result<Self> {
        let exercises =
            [catalog::every_exercise(&root)?, catalog::every_port(&root)];
        Ok(Self { root, exercises: exercises.concat() })
    }

    pub fn lesson<'a>(
        &'a self,
        lesson: &str,
    ) -> impl Iterator<Item = &'a Exercise> {
        self.exercises.iter().filter(move |e| e.lesson == lesson)
    }

    /// The first unfinished exercise.
    pub fn next(&self) -> Option<&Exercise> {
        first_unfinished(&self.exercises)
    }

    /// The first unfinished one after `current`, going round to the start.
    pub fn next_after(&self, current: &Exercise) -> Option<&Exercise> {
        let all = self
            .exercises
            .iter()
            .filter(|e| e.is_port() == current.is_port());
        let later = all.clone().skip_while(|e| *e != current).skip(1);
        first_unfinished(later.chain(all.take_while(|e| *e != current)))
    }

    /// The exercise named, or the next in the lesson named, or the next in
    /// the course. Where all are done, it is the last.
    pub fn choose(&self, name: Option<&str>) -> Result<&Exercise> {
        let among: Vec<_> = match name {
            None => self.exercises.iter().collect(),
            Some(name)
                if LESSONS.contains(&bare(name)) || bare(name) == PORTS =>
            {
                self.lesson(bare(name)).collect()
            }
            Some(number) if number.parse::<usize>().is_ok() => {
                self.lesson(self.lesson_named(number)?).collect()
            }
            Some(name) => return self.named(name),
        };
        let last = among.last().copied();
        first_unfinished(among).or(last).context("there are no exercises")
    }

    /// The lessons, and the ports if there are any.
    pub fn lessons(&self) -> Vec<&str> {
        let mut all: Vec<_> =
            self.exercises.iter().map(|e| &*e.lesson).collect();
        all.dedup();
        all
    }

    /// The lesson with this name, folder or number, or the one that an
    /// exercise is in.
    pub fn lesson_named(&self, given: &str) -> Result<&str> {
        let lessons = self.lessons();
        let numbered =
            Lesson::all().find(|it| given.parse() == Ok(it.number));
        let wanted = numbered.map_or(bare(given), |lesson| lesson.name);
        let found = lessons.iter().copied().find(|name| *name == wanted);
        (found.or_else(|| Some(&self.named(given).ok()?.lesson)))
            .with_context(|| {
                let lines: String = (lessons.iter())
                    .map(|lesson| format!("\n  {}", titled(lesson)))
                    .collect();
                format!(
                    "no lesson is called {given:?}. Use one of these numbers \
                     or names:{lines}"
                )
            })
    }

    /// The exercise with this name or file.
    pub fn named(&self, given: &str) -> Result<&Exercise> {
        let name = bare(given);
        // A new exercise may take the name of a user's port. The bare name then
        // means the port, which comes last, and a path means its own file.
        let namesakes = self.exercises.iter().filter(|e| e.name == name);
        if let Some(found) =
            namesakes.max_by_key(|e| given.contains(&e.lesson))
        {
            return Ok(found);
        }
        let see_list = "`cargo course list` shows every name";
        if LESSONS.contains(&name) {
            bail!("{name} is a lesson. Name one exercise: {see_list}");
        }
        let names = self.exercises.iter().map(|e| e.name.as_str());
        // This counts the pairs of letters in common. Unlike an edit distance,
        // it also finds `day05_windows` from `windows`.
        let likeness = |known| sorensen_dice(&name.to_lowercase(), known);
        let guess = (names.chain(LESSONS))
            .map(|known| (likeness(known), known))
            .filter(|(likeness, _)| *likeness >= 0.35)
            .max_by(|(a, _), (b, _)| a.total_cmp(b))
            .map(|(_, known)| format!("Did you mean {known}? "))
            .unwrap_or_default();
        bail!("no exercise is called {given:?}. {guess}{see_list}")
    }
}

/// A lesson's number and title, then its name, in columns.
pub fn titled(lesson: &str) -> String {
    let title = Lesson::named(lesson)
        .map_or("   Your own jobs".to_owned(), |lesson| lesson.to_string());
    let widths = Lesson::all().map(|lesson| lesson.to_string().len());
    format!("{title:0$}  {lesson}", widths.max().unwrap_or_default())
}

/// The exercise's state, or nothing if its file is missing.
pub fn state(exercise: &Exercise) -> Result<Option<State>> {
    exercise.path().exists().then(|| exercise.state()).transpose()
}

/// An exercise whose files cannot be read comes last, so it holds up no other.
fn first_unfinished<'a>(
    exercises: impl IntoIterator<Item = &'a Exercise>,
) -> Option<&'a Exercise> {
    let mut unreadable = None;
    for exercise in exercises {
        match state(exercise) {
            Ok(Some(State::Done)) => {}
            Ok(_) => return Some(exercise),
            Err(_) => unreadable = unreadable.or(Some(exercise)),
        }
    }
    unreadable
}

pub fn is_done(exercise: &Exercise) -> bool {
    matches!(state(exercise), Ok(Some(State::Done)))
}

/// The last part of a path, without `.rs`.
fn bare(path: &str) -> &str {
    let last = path.rsplit(['/', '\\']).find(|part| !part.is_empty());
    last.map_or(path, |name| name.strip_suffix(".rs").unwrap_or(name))
}
