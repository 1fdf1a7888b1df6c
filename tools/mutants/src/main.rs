//! Changes each model solution in many small ways, and expects the
//! exercise's check to fail every one.

mod equivalent;
mod judging;
mod mutant;
mod operators;
mod solution;
mod tally;

use std::process::ExitCode;

use anyhow::{Result, ensure};
use catalog::Exercise;
use clap::Parser;
use protocol::cargo::workspace;

use crate::equivalent::Equivalents;
use crate::solution::Solution;
use crate::tally::Tally;

/// Measures the checks: a changed model solution must fail, unless
/// tools/mutants/equivalent/LESSON.toml says why it is still right.
#[derive(Parser)]
#[command(bin_name = "cargo mutate")]
struct Arguments {
    /// Lessons or exercises [default: the whole course]
    #[arg(value_name = "LESSON|EXERCISE")]
    names: Vec<String>,
    /// Try only the changes whose description has this text (repeatable)
    #[arg(long = "change", value_name = "TEXT")]
    changes: Vec<String>,
    /// Take only this many of the exercises, chosen by the seed
    #[arg(long, value_name = "COUNT")]
    sample: Option<usize>,
    #[arg(long, default_value_t = 1, requires = "sample")]
    seed: u64,
    /// Print every mutant's verdict, not only those that need attention
    #[arg(short, long)]
    verbose: bool,
}

fn main() -> Result<ExitCode> {
    let Arguments { names, changes, sample, seed, verbose } =
        Arguments::parse();
    let is_wanted = |description: &str| {
        changes.is_empty() || changes.iter().any(|c| description.contains(c))
    };
    let root = &workspace();
    let mut chosen = choose(catalog::every_exercise(root)?, &names)?;
    if let Some(count) = sample {
        keep_sample(&mut chosen, count, seed);
    }
    let mut tally = Tally::default();
    for exercises in chosen.chunk_by(|a, b| a.lesson == b.lesson) {
        let lesson = &exercises[0].lesson;
        let equivalents = Equivalents::of(root, lesson)?;
        let mut mutants = Vec::new();
        for exercise in exercises {
            let mut made = mutant::mutants_of(&Solution::of(exercise)?);
            made.retain(|mutant| is_wanted(&mutant.description));
            mutants.push(made);
        }
        let count = mutants.iter().flatten().count();
        eprintln!("{lesson}: {count} mutants");
        if count == 0 {
            continue;
        }
        let verdicts = judging::judge(exercises, &mutants)?;
        for (at, Exercise { name, .. }) in exercises.iter().enumerate() {
            let changes = mutants[at].iter().map(|m| m.description.as_str());
            let judged: Vec<_> = changes.zip(verdicts[at].clone()).collect();
            let mut listed = equivalents.listed(name);
            listed.retain(|description| is_wanted(description));
            for line in tally.add(&judged, &listed) {
                if verbose || line.is_fault {
                    println!("{name}: {}", line.text);
                }
            }
        }
    }
    println!("{tally}");
    Ok(ExitCode::from(u8::from(!tally.is_clean())))
}

/// Keeps `count` exercises in their order, and the same ones on any machine.
fn keep_sample(exercises: &mut Vec<Exercise>, count: usize, seed: u64) {
    let lot = |exercise: &Exercise| {
        catalog::digest(format!("{seed} {}", exercise.name).as_bytes())
    };
    let mut drawn: Vec<_> = exercises.iter().map(lot).collect();
    drawn.sort();
    drawn.truncate(count);
    exercises.retain(|exercise| drawn.contains(&lot(exercise)));
}

fn choose(mut all: Vec<Exercise>, names: &[String]) -> Result<Vec<Exercise>> {
    let picks = |name: &String, exercise: &Exercise| {
        *name == exercise.name || *name == exercise.lesson
    };
    for name in names {
        ensure!(
            all.iter().any(|exercise| picks(name, exercise)),
            "no lesson or exercise is called `{name}`: see `cargo course list`"
        );
    }
    all.retain(|e| names.is_empty() || names.iter().any(|n| picks(n, e)));
    Ok(all)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A whole run is too slow for CI. These two counts change with a
    /// solution or an operator, and need no compiler.
    #[test]
    fn the_published_figure_is_for_todays_mutants() -> Result<()> {
        let root = &workspace();
        let (mut made, mut equivalent) = (0, 0);
        for exercise in catalog::every_exercise(root)? {
            made += mutant::mutants_of(&Solution::of(&exercise)?).len();
            let listed = Equivalents::of(root, &exercise.lesson)?;
            equivalent += listed.listed(&exercise.name).len();
        }
        let page = std::fs::read_to_string(root.join("docs/maintaining.md"))?;
        let page = page.replace(',', "");
        for claim in [
            format!("There are {made} mutants."),
            format!(" {equivalent} are equivalent"),
        ] {
            ensure!(
                page.contains(&claim),
                "run `cargo xtask mutate`, and publish its figures in \
                 docs/maintaining.md, which should say: {claim}"
            );
        }
        Ok(())
    }
}
