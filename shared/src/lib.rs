//! What the lessons have in common: the bundled [`tables`], the [`recipes`]
//! that make Polars answer as Spark does, and one command line, [`Lesson`].

pub mod recipes;
pub mod tables;

use std::process::ExitCode;

pub use lesson::{
    Query, Step, Table, Views, in_folder, is_explaining, same_rows, stage,
    stages, warn,
};

/// A lesson's steps and text. Its `main` is `Lesson { .. }.run()`.
pub struct Lesson {
    /// The package's name.
    pub name: &'static str,
    pub title: &'static str,
    pub introduction: &'static str,
    /// The Rust files that hold the worked examples.
    pub sources: &'static [&'static str],
    /// The contents of `spark/steps.py`.
    pub spark: &'static str,
    pub steps: Vec<Step>,
}

impl Lesson {
    /// Does what the process's arguments ask.
    pub fn run(self) -> ExitCode {
        let Self { name, title, introduction, sources, spark, steps } = self;
        lesson::run(lesson::Outline {
            name,
            title,
            introduction,
            sources: [sources, &[include_str!("recipes.rs")]].concat(),
            spark,
            steps,
            tables: tables::for_sql(),
        })
    }
}
