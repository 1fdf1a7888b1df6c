//! The lessons' order, numbers and titles.

use std::fmt;

/// Each lesson's name and title. The oracle reads the same file: a JSON list
/// of lists of strings is also a Rust array.
const LISTED: &[[&str; 2]] = &include!("../lessons.json");

/// The lessons' names, in the order to take them.
pub const LESSONS: [&str; LISTED.len()] = {
    let (mut names, mut at) = ([""; LISTED.len()], 0);
    while at < names.len() {
        names[at] = LISTED[at][0];
        at += 1;
    }
    names
};

/// It prints as `3. Aggregates and windows`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lesson {
    /// The first lesson is number 1.
    pub number: usize,
    /// The name of its folder and its package, such as `day05_windows`.
    pub name: &'static str,
    pub title: &'static str,
}

impl Lesson {
    /// In the order to take them.
    pub fn all() -> impl Iterator<Item = Self> {
        let numbered = (1..).zip(LISTED);
        numbered.map(|(number, &[name, title])| Self { number, name, title })
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|lesson| lesson.name == name)
    }
}

impl fmt::Display for Lesson {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}. {}", self.number, self.title)
    }
}
