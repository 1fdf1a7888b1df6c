//! The course's tests of its own exercises.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use compare::{Answer, DataSet};
use polars::prelude::IntoLazy;
use serde_json::json;

use crate::attempt::attempt;
use crate::check::{Check, Solver};
use crate::judge::Judge;

/// A test gets the exercise's model solution.
type Test = fn(&Judge, &Solver) -> Result<()>;

pub(crate) const ALL: [(&str, Test); 5] = [
    ("course::model_solutions_pass", model_solution_passes),
    ("course::a_constant_fails", constant_fails),
    ("course::known_mistakes_are_named", mistakes_are_named),
    ("course::hints_and_data_are_there", is_complete),
    ("course::the_readmes_are_current", readmes_are_current),
];

/// Names the folder of what `oracle.port.measure` has recorded.
pub(crate) const PORTED: &str = "COURSE_PORTED";
pub(crate) const MEASURE_PORT: (&str, Test) =
    ("course::ported", measure_port);

/// Writes down whether the tables that `port` chose pass the model and catch
/// each known mistake. A mistake that changes only the plan is left out.
fn measure_port(judge: &Judge, model: &Solver) -> Result<()> {
    let folder = std::env::var_os(PORTED).context("no folder")?;
    let name = &judge.exercise.name;
    let path = Path::new(&folder).join(name).with_extension("json");
    if judge.task.files.is_some() {
        return Ok(());
    }
    let mut ported = Judge::new(&judge.exercise, Check::default())?;
    let changes_rows = |make: &Solver| {
        let has_rows =
            |data: &&DataSet| matches!(data.answer, Answer::Table(_));
        judge.data.iter().filter(has_rows).any(|data| {
            let outcome = attempt(make, data, &Check::default());
            outcome.fault(&data.answer, judge.task.ordered).is_some()
        })
    };
    (ported.data, ported.written) = (catalog::recorded(&path)?, 0);
    let fails = |make: &Solver| ported.first_fault(make).is_some();
    let caught: Vec<_> = (judge.check.mistakes.iter())
        .filter(|mistake| changes_rows(&mistake.make))
        .map(|mistake| (mistake.name, fails(&mistake.make)))
        .collect();
    let verdicts =
        json!({ "model_passes": !fails(model), "mistakes_caught": caught });
    Ok(std::fs::write(path.with_extension("verdicts"), verdicts.to_string())?)
}

fn model_solution_passes(judge: &Judge, model: &Solver) -> Result<()> {
    match judge.review(model, &judge.exercise.solution()?, &[]) {
        Some(failure) => bail!("the model solution fails\n{failure}"),
        None => Ok(()),
    }
}

fn constant_fails(judge: &Judge, _: &Solver) -> Result<()> {
    let Answer::Table(shown) = &judge.data[0].answer else {
        bail!("the first data set must give a table");
    };
    let constant = |_: &_| Ok(frames::to_frame(shown)?.lazy());
    let differs = judge.data[1..].iter().any(|data| match &data.answer {
        Answer::Table(other) => other.rows != shown.rows,
        Answer::Error { .. } => true,
    });
    ensure!(
        differs && judge.first_fault(&constant).is_some(),
        "the task's table passes as a constant: add a data set"
    );
    Ok(())
}

fn mistakes_are_named(judge: &Judge, _: &Solver) -> Result<()> {
    let exercise = &judge.exercise;
    let readme = exercise.root.join(&exercise.lesson).join("README.md");
    let readme = std::fs::read_to_string(readme)?;
    for mistake in &judge.check.mistakes {
        let (name, heading) = (mistake.name, mistake.heading);
        let Some((failing, _)) = judge.first_fault(&mistake.make) else {
            bail!("\"{name}\" passes: add a data set that shows it");
        };
        for other in &judge.check.mistakes {
            // The failing data set comes first, as it mostly tells them apart.
            let mut data = judge.data[failing..].iter().chain(&judge.data);
            let is_alike =
                |data| judge.are_alike(&mistake.make, &other.make, data);
            ensure!(
                other.name == name || !data.all(is_alike),
                "\"{name}\" is not told apart from \"{}\"",
                other.name
            );
        }
        let is_heading = |line: &str| {
            line.starts_with('#')
                && line.trim_start_matches('#').trim() == heading
        };
        ensure!(
            readme.lines().any(is_heading),
            "the lesson's README has no heading \"{heading}\""
        );
    }
    Ok(())
}

fn is_complete(judge: &Judge, _: &Solver) -> Result<()> {
    ensure!(judge.task.hints.len() >= 2, "give it at least two hints");
    ensure!(judge.written >= 3, "give it at least three data sets");
    ensure!(
        judge.data.len() - judge.written >= 12,
        "too few generated tables have one answer: settle the task's ties"
    );
    let exercise = &judge.exercise;
    for other in catalog::exercises_of(&exercise.root, &exercise.lesson)? {
        ensure!(
            other == *exercise || !other.name.contains(&exercise.name),
            "as a test filter, its name would also pick {}",
            other.name
        );
    }
    Ok(())
}

/// The lesson's README must list the exercise. If the course's README shows its
/// check, the text must be what the checker says of its first known mistake.
fn readmes_are_current(judge: &Judge, _: &Solver) -> Result<()> {
    let (root, name) = (&judge.exercise.root, &judge.exercise.name);
    let lesson = root.join(&judge.exercise.lesson).join("README.md");
    let link = format!("(exercises/{name}.rs)");
    ensure!(
        std::fs::read_to_string(lesson)?.contains(&link),
        "add it to the exercises in the lesson's README"
    );
    let (readme, region) = (root.join("README.md"), format!("check: {name}"));
    if !std::fs::read_to_string(&readme)?.contains(&format!("{region} -->")) {
        return Ok(());
    }
    let mistake = judge.check.mistakes.first();
    let failure =
        mistake.and_then(|mistake| judge.failure(&mistake.make, "", &[]));
    let text = failure.context("it has no known mistake to show")?;
    regions::keep_current(
        &readme,
        &[(region, format!("```text\n{text}\n```"))],
    )
}
