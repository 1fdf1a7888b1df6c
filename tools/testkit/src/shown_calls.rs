//! The Polars calls that the walkthroughs have shown, step by step.
//!
//! A lesson's tests cannot run the earlier lessons, so each keeps a record of
//! its own calls, and reads the records of those before it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use calls::Reader;
use walkthrough::{Block, Language, StepContent};

use crate::Lesson;

const RECORD: &str = "tests/lesson/calls.json";

/// Each step's name, and the calls that no step before it has printed.
pub(crate) type StepCalls = Vec<(String, Vec<String>)>;

pub(crate) fn in_steps(
    reader: &Reader,
    steps: &[StepContent],
) -> Result<StepCalls> {
    let mut seen = BTreeSet::new();
    let each = steps.iter().map(|step| {
        let mut calls = in_blocks(reader, &step.blocks)?;
        calls.retain(|call| seen.insert(call.clone()));
        Ok((step.name.clone(), calls))
    });
    each.collect()
}

pub(crate) fn in_blocks(
    reader: &Reader,
    blocks: &[Block],
) -> Result<Vec<String>> {
    let mut code = String::new();
    for block in blocks {
        if let Block::Listing { language: Language::Rust, text, .. } = block {
            code.extend([text.as_str(), "\n"]);
        }
    }
    reader.calls_in(&code)
}

impl Lesson {
    /// Fails unless the record holds `calls`. `INSTA_UPDATE=always` rewrites it.
    pub(crate) fn keep_record_current(self, calls: &StepCalls) -> Result<()> {
        let path = self.path(RECORD);
        if read(&path).is_ok_and(|recorded| recorded == *calls) {
            return Ok(());
        }
        ensure!(
            std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always"),
            "{} no longer matches the code. Run `cargo xtask refresh`",
            path.display()
        );
        Ok(fs::write(path, serde_json::to_string_pretty(calls)? + "\n")?)
    }

    /// A record that cannot be read is added to `faults`.
    pub(crate) fn calls_of_earlier_lessons(
        self,
        faults: &mut Vec<anyhow::Error>,
    ) -> BTreeSet<String> {
        let mut calls = BTreeSet::new();
        for lesson in
            catalog::LESSONS.iter().take_while(|it| **it != self.name())
        {
            match read(&self.workspace().join(lesson).join(RECORD)) {
                Ok(steps) => {
                    calls.extend(steps.into_iter().flat_map(|it| it.1))
                }
                Err(fault) => faults.push(fault),
            }
        }
        calls
    }
}

fn read(record: &Path) -> Result<StepCalls> {
    let parse = || {
        Ok::<_, anyhow::Error>(serde_json::from_slice(&fs::read(record)?)?)
    };
    parse().with_context(|| {
        format!("cannot read {}. Run `cargo xtask refresh`", record.display())
    })
}
