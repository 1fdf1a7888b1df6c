//! Checks a port: each of its functions on the data sets of its own output.

use anyhow::{Result, ensure};
use catalog::Exercise;
use compare::escaped;

use crate::attempt::REACHED_TODO;
use crate::check::{Check, Solver};
use crate::judge::Judge;
use crate::verdict::fill;

/// What is wrong with the `learners` functions, whose code is `source`.
pub(crate) fn review(
    port: &Exercise,
    learners: &[(&str, Solver)],
    check: fn() -> Check,
    source: &str,
) -> Result<Option<String>> {
    require_every_function(port, learners)?;
    let ignored = port.ignored_columns()?;
    let mut judged = Vec::new();
    for (function, (_, learner)) in
        port.functions()?.into_iter().zip(learners)
    {
        let judge = Judge {
            exercise: port.clone(),
            name: function.name,
            task: port.task()?,
            written: function.data.len(),
            data: function.data,
            check: Check { ignored: ignored.clone(), ..check() },
        };
        judged.push((judge, *learner));
    }
    let failure = match &judged[..] {
        [(judge, learner)] => judge.failure(learner, source, &[]),
        several => failure_among(&port.name, several, source),
    };
    Ok(failure.map(|text| escaped(&text)))
}

/// The job may have been ported again since this program was built.
pub(crate) fn require_every_function(
    exercise: &Exercise,
    learners: &[(&str, Solver)],
) -> Result<()> {
    let built: Vec<&str> = learners.iter().map(|(name, _)| *name).collect();
    ensure!(
        exercise.function_names()? == built,
        "the outputs of {} have changed since it was built. Try again",
        exercise.name
    );
    Ok(())
}

/// Says how each output stands, then explains the first that fails.
fn failure_among(
    port: &str,
    judged: &[(Judge, Solver)],
    source: &str,
) -> Option<String> {
    let (mut failing, mut passing, mut todo) = (vec![], vec![], vec![]);
    let mut explanation = None;
    for (judge, learner) in judged {
        let name = judge.name.as_str();
        match judge.first_fault(learner) {
            None => passing.push(name),
            Some((0, fault)) if fault == REACHED_TODO => todo.push(name),
            Some(_) => {
                failing.push(name);
                explanation = explanation
                    .or_else(|| judge.failure(learner, source, &[]));
            }
        }
    }
    let (passed, all) = (passing.len(), judged.len());
    if passed == all {
        return None;
    }
    let verb = if passed == 1 { "passes" } else { "pass" };
    let mut lines = vec![format!("{port}: {passed} of {all} outputs {verb}")];
    for (label, names) in
        [("Fails", failing), ("Passes", passing), ("Still `todo!()`", todo)]
    {
        if !names.is_empty() {
            lines.push(fill(&format!("{label}: {}", names.join(", "))));
        }
    }
    lines.extend(explanation.map(|text| format!("\n{text}")));
    Some(lines.join("\n"))
}
