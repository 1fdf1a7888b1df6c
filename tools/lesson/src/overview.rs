//! How a walkthrough opens and closes, and where a reader may join it.

use anyhow::{Context, Result};
use walkthrough::{Block, Language, Walkthrough};

use crate::outline::Outline;

pub(crate) fn of(lesson: &Outline) -> Walkthrough {
    let name = lesson.name;
    let title = match catalog::Lesson::named(name) {
        Some(listed) => format!("Lesson {}: {}", listed.number, lesson.title),
        None => lesson.title.to_owned(),
    };
    let opening = format!(
        "{}\n\nThis lesson has {} steps. Its page, {name}/README.md, has the \
         same steps with more explanation, and links to Polars' documentation.",
        lesson.introduction,
        lesson.steps.len()
    );
    Walkthrough {
        title,
        command: format!("cargo run -p {name}"),
        opening: Block::paragraphs(&opening).collect(),
        step_names: lesson.steps.iter().map(|step| step.name).collect(),
        closing: closing(lesson),
    }
}

fn closing(lesson: &Outline) -> Vec<Block> {
    let name = lesson.name;
    let command = |purpose: &str, command: String| {
        Block::listing(purpose, Language::Text, &command)
    };
    let exercises = lesson.steps.iter().flat_map(|step| &step.prepares);
    let exercises = exercises.copied().collect::<Vec<_>>().join(", ");
    let mut blocks = Vec::new();
    if !exercises.is_empty() {
        let text =
            format!("That was the last step. The exercises are {exercises}.");
        blocks.push(Block::Prose(text));
    }
    blocks.extend([
        command(
            "Solve the exercises, with a check each time you save:",
            format!("cargo course watch {name}"),
        ),
        command("Then take the quiz:", format!("cargo course quiz {name}")),
        command(
            "To run one step on a file of your own (--list names the tables):",
            format!("cargo run -p {name} -- STEP --input TABLE=FILE"),
        ),
    ]);
    let mut rest =
        catalog::Lesson::all().skip_while(|each| each.name != name);
    if let Some(next) = rest.nth(1) {
        blocks.push(command(
            &format!("Next is lesson {}, {}:", next.number, next.title),
            format!("cargo run -p {}", next.name),
        ));
    }
    blocks
}

/// The index of the step that has this name or number.
pub(crate) fn position(lesson: &Outline, step: &str) -> Result<usize> {
    let names: Vec<_> = lesson.steps.iter().map(|step| step.name).collect();
    let is_meant =
        |&at: &usize| names[at] == step || step.parse() == Ok(at + 1);
    (0..names.len()).find(is_meant).with_context(|| {
        format!(
            "there is no step `{step}`. Give --from a number from 1 to {}, or \
             one of: {}",
            names.len(),
            names.join(", ")
        )
    })
}
