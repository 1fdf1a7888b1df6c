//! Holds a lesson's walkthrough to its snapshot, its pages and its exercises.

use anyhow::{Context, Result};
use calls::{Api, Reader};
use unicode_width::UnicodeWidthStr;
use walkdir::WalkDir;
use walkthrough::{Block, StepContent};

use crate::preparation::Preparation;
use crate::{Lesson, Sandbox, shown_calls};

const TERMINAL_WIDTH: usize = 80;

/// Timings are right-aligned, so their padding varies with them.
const TIMING: &str = r" *\d+\.\d+ ms\b";

impl Lesson {
    /// Asserts that the walkthrough fits a terminal, logs nothing, equals its
    /// snapshot and the README, and shows every call that an exercise needs.
    /// Returns the folder that it ran in.
    pub fn assert_walkthrough(self) -> Sandbox {
        let mut sandbox = self.sandbox();
        sandbox.set("POLARS_MAX_THREADS", "2");
        let text = sandbox.run("").output();

        let steps = sandbox.run("--steps-as-json").output();
        let mut faults = (self.faults_in(&steps))
            .unwrap_or_else(|fault| vec![format!("{fault:#}")]);
        let too_wide =
            text.lines().filter(|line| line.width() > TERMINAL_WIDTH);
        faults.extend(too_wide.map(|line| {
            format!("wider than {TERMINAL_WIDTH} columns: {line}")
        }));

        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(self.path("tests/lesson/snapshots"));
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.add_filter(TIMING, " [time]");
        settings.bind(|| insta::assert_snapshot!("walkthrough", text));
        assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
        sandbox
    }

    fn faults_in(self, steps_as_json: &str) -> Result<Vec<String>> {
        let steps: Vec<StepContent> = serde_json::from_str(steps_as_json)?;
        let cache = self.binary().parent().context("the lesson's folder")?;
        let api = Api::of(self.workspace(), cache)?;
        let recipes = self.read("../shared/src/recipes.rs");
        let reader = Reader::new(&api, &recipes, &self.sources()?)?;
        let calls = shown_calls::in_steps(&reader, &steps)?;
        let mut stale =
            Vec::from_iter(self.keep_record_current(&calls).err());
        let earlier_lessons = self.calls_of_earlier_lessons(&mut stale);
        let pages = self.keep_pages_current(
            &steps,
            earlier_lessons.clone(),
            (&api, &reader),
        );

        let mut prepared = Vec::new();
        for (at, step) in steps.iter().enumerate() {
            for block in &step.blocks {
                if let Block::Ready(exercises) = block {
                    prepared
                        .extend(exercises.iter().map(|it| (it.clone(), at)));
                }
            }
        }
        // A solution stands alone: it cannot call the worked examples.
        let reader = Reader::new(&api, &recipes, &[])?;
        let mut solutions = Vec::new();
        for exercise in catalog::exercises_of(self.workspace(), self.name())?
        {
            let calls = reader.calls_in(&exercise.solution()?)?;
            solutions.push((exercise.name, calls));
        }
        let preparation = Preparation {
            earlier_lessons: &earlier_lessons,
            steps: &calls,
            prepared,
            solutions,
        };
        stale.extend(pages.err());
        let stale = stale.iter().map(|fault| format!("{fault:#}"));
        Ok(stale.chain(preparation.faults(&reader)).collect())
    }

    fn sources(self) -> Result<Vec<String>> {
        let mut sources = Vec::new();
        for entry in WalkDir::new(self.path("src")).sort_by_file_name() {
            let path = entry?.into_path();
            if path.extension().is_some_and(|ending| ending == "rs") {
                sources.push(catalog::text_file::read(&path)?);
            }
        }
        Ok(sources)
    }
}
