//! Compiles one lesson's mutants into one program, which judges them.

use std::fmt::Write;
use std::ops::Range;
use std::path::Path;
use std::process::Output;

use anyhow::{Context, Result, bail, ensure};
use cargo_metadata::Message;
use cargo_metadata::diagnostic::{DiagnosticLevel, DiagnosticSpan};
use catalog::Exercise;
use protocol::report::MutantReport;

use crate::mutant::Mutant;
use crate::solution::Solution;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Uncompiled,
    Failed,
    Passed,
}

struct Candidate<'a> {
    exercise: &'a Exercise,
    source: &'a str,
    verdict: Option<Verdict>,
    /// Where it is in the program, in bytes.
    place: Range<usize>,
}

/// The verdict on each of each exercise's `mutants`.
pub fn judge(
    exercises: &[Exercise],
    mutants: &[Vec<Mutant>],
) -> Result<Vec<Vec<Verdict>>> {
    // Were a model solution to fail here, so would its mutants, for nothing.
    let models = exercises.iter().map(Exercise::solution);
    let models = models.collect::<Result<Vec<_>>>()?;
    let mut candidates = Vec::new();
    for (at, exercise) in exercises.iter().enumerate() {
        let sources = mutants[at].iter().map(|mutant| &mutant.source);
        candidates.extend([&models[at]].into_iter().chain(sources).map(
            |source| Candidate {
                exercise,
                source,
                verdict: None,
                place: 0..0,
            },
        ));
    }
    let file =
        std::env::current_exe()?.with_file_name("mutants.generated.rs");
    // A compiler's error, or a mutant that ends the process, takes a round.
    while waiting(&candidates) > 0 {
        let before = waiting(&candidates);
        std::fs::write(&file, program(exercises, &mut candidates)?)?;
        let output = run(&exercises[0].root, &file)?;
        let stdout = String::from_utf8_lossy(&output.stdout);
        let errors = read_verdicts(&stdout, &file, &mut candidates);
        if waiting(&candidates) == before {
            bail!("{errors}{}", String::from_utf8_lossy(&output.stderr));
        }
    }
    let groups = candidates.chunk_by(|a, b| a.exercise == b.exercise);
    groups.map(verdicts_after_the_model).collect()
}

fn waiting(candidates: &[Candidate]) -> usize {
    candidates.iter().filter(|each| each.verdict.is_none()).count()
}

fn verdicts_after_the_model(group: &[Candidate]) -> Result<Vec<Verdict>> {
    let Exercise { name, lesson, .. } = group[0].exercise;
    ensure!(
        group[0].verdict != Some(Verdict::Uncompiled),
        "{name}: the model solution does not compile here. Does \
         tools/mutants/Cargo.toml have every dependency of {lesson}?"
    );
    ensure!(
        group[0].verdict == Some(Verdict::Passed),
        "{name}: the model solution fails. See `cargo test -p {lesson}`"
    );
    Ok(group[1..].iter().filter_map(|each| each.verdict).collect())
}

/// The code that judges every candidate that has no verdict yet.
fn program(
    exercises: &[Exercise],
    candidates: &mut [Candidate],
) -> Result<String> {
    let Exercise { root, lesson, .. } = &exercises[0];
    let mut code = String::new();
    // A check may call its solution.
    for folder in ["checks", "solutions"] {
        let path = root.join(lesson).join(folder);
        writeln!(code, "#[path = {path:?}] mod {folder} {{")?;
        for Exercise { name, .. } in exercises {
            writeln!(code, "pub mod {name};")?;
        }
        code += "}\n";
    }
    let mut list = String::new();
    for exercise @ Exercise { name, .. } in exercises {
        let arguments: String = (Solution::of(exercise)?.parameters())
            .map(|parameter| format!("inputs.get({parameter:?})?,"))
            .collect();
        writeln!(list, "({name:?}, checks::{name}::check, &[")?;
        for (number, candidate) in candidates.iter_mut().enumerate() {
            if candidate.exercise != exercise || candidate.verdict.is_some() {
                continue;
            }
            let start = code.len();
            writeln!(
                code,
                "mod m{number} {{\n{}\npub fn attempt(inputs: &checker::Inputs) \
                 -> polars::prelude::PolarsResult<polars::prelude::LazyFrame> \
                 {{ inputs.rows({name}({arguments})) }}\n}}",
                candidate.source
            )?;
            candidate.place = start..code.len();
            writeln!(list, "({number}, m{number}::attempt),")?;
        }
        list += "]),\n";
    }
    writeln!(
        code,
        "fn main() -> anyhow::Result<()> {{\n\
         checker::mutants::judge_mutants({root:?}, {lesson:?}, &[{list}])\n}}"
    )?;
    Ok(code)
}

fn run(root: &Path, file: &Path) -> Result<Output> {
    protocol::cargo::cargo(root)
        .args(["test", "--quiet", "--package=mutants", "--test=judge"])
        .arg("--message-format=json")
        .env("MUTANTS_FILE", file)
        .output()
        .context("cannot run cargo")
}

/// Notes what cargo and the program said. Returns the compiler's errors.
fn read_verdicts(
    stdout: &str,
    file: &Path,
    candidates: &mut [Candidate],
) -> String {
    let mut errors = String::new();
    for line in stdout.lines() {
        if let Ok(MutantReport { mutant, passed }) =
            serde_json::from_str(line)
        {
            let verdict =
                if passed { Verdict::Passed } else { Verdict::Failed };
            candidates[mutant].verdict = Some(verdict);
        } else if let Ok(Message::CompilerMessage(said)) =
            serde_json::from_str(line)
            && said.message.level == DiagnosticLevel::Error
        {
            errors += &said.to_string();
            let primary = said.message.spans.iter().filter(|s| s.is_primary);
            for at in primary.filter_map(|span| offset_in(file, span)) {
                (candidates.iter_mut())
                    .filter(|c| c.verdict.is_none() && c.place.contains(&at))
                    .for_each(|c| c.verdict = Some(Verdict::Uncompiled));
            }
        }
    }
    errors
}

/// Where in `file` a span is, or the macro call that it came from.
fn offset_in(file: &Path, span: &DiagnosticSpan) -> Option<usize> {
    if file.ends_with(&span.file_name) {
        return span.byte_start.try_into().ok();
    }
    offset_in(file, &span.expansion.as_ref()?.span)
}
