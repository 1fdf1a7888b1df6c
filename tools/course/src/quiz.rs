//! `cargo course quiz`: asks a sitting's questions, and reads the answers.

use std::io::{self, BufRead, IsTerminal, Write};

use anyhow::{Context, Result};
use catalog::LESSONS;
use console::style;
use quiz::{Code, LETTERS, Question, Sitting, Turn, side_by_side};
use textwrap::indent;

use crate::course::Course;
use crate::screen::fill;

const RULES: &str = "Say what the Polars gives, and whether that is Spark's \
    answer. The order of the rows counts only where the result is meant to be \
    sorted. Type q to stop.";

/// Holds a sitting, and returns its summary.
pub fn quiz(course: &Course, lesson: Option<&str>) -> Result<String> {
    let mut sitting = match lesson {
        Some(given) => {
            let lesson = course.lesson_named(given)?;
            anyhow::ensure!(
                LESSONS.contains(&lesson),
                "{lesson} has no quiz. Use one of: {}",
                LESSONS.join(", ")
            );
            Sitting::of_lesson(&course.root, lesson)?
        }
        None => Sitting::of_what_is_due(&course.root)?,
    };
    if sitting.total == 0 {
        return Ok(fill(
            "You have answered every question rightly. To take a lesson's \
             quiz again, run `cargo course quiz LESSON`.",
        ));
    }
    paragraph(&fill(RULES))?;
    while let Some(turn) = sitting.turn() {
        let question = &turn.question;
        let (choices, right) = question.choices(turn.attempt);
        let choices: Vec<_> = (LETTERS.iter().zip(choices))
            .map(|(letter, each)| (format!("({letter})"), each.to_string()))
            .collect();
        paragraph(&style(heading(&sitting, turn)).bold().to_string())?;
        paragraph(&problem(question))?;
        paragraph(&side_by_side(&choices))?;
        let Some(chosen) = ask("What does Polars give?", &LETTERS)? else {
            break;
        };
        let Some(agreed) =
            ask("Is that Spark's answer too?", &["yes", "no"])?
        else {
            break;
        };
        let marks = [chosen == right, (agreed == 0) == question.agrees()];
        let explanation = explanation(question, right, marks);
        sitting.answer(marks == [true, true])?;
        paragraph(&explanation)?;
        if sitting.turn().is_some() && !wait_for_reader()? {
            break;
        }
    }
    Ok(summary(&sitting))
}

fn heading(sitting: &Sitting, turn: &Turn) -> String {
    let (lesson, total) = (&turn.question.lesson, sitting.total);
    let place = format!("Question {} of {total}", sitting.answered + 1);
    if turn.is_repeat {
        format!("Once more, from {lesson}")
    } else if turn.was_missed_last_time() {
        format!("{place}, from {lesson}. You missed it last time.")
    } else {
        format!("{place}, from {lesson}")
    }
}

fn problem(question: &Question) -> String {
    let mut parts = vec![question.given() + "\n"];
    if let Some(code) = &question.spark_writes {
        parts.push(labelled("Spark has written the folder at path:", code));
    }
    parts.extend(match &question.code {
        Code::Pair { spark, polars } => {
            vec![labelled("Spark:", spark), labelled("Polars:", polars)]
        }
        Code::Sql(query) => {
            vec![labelled("Spark and Polars' SQLContext both run:", query)]
        }
    });
    parts.join("\n")
}

/// `marks` says whether the learner was right about Polars, and about Spark.
fn explanation(
    question: &Question,
    right: usize,
    marks: [bool; 2],
) -> String {
    let verdict = match marks {
        [true, true] => style("Right.").green(),
        [true, false] => style("Half right.").yellow(),
        [false, _] => style("Not quite.").red(),
    };
    let mut parts = vec![
        format!("\n{} {}", verdict.bold(), question.solution(right)),
        question.results(),
        fill(&question.reason),
    ];
    if let Some(code) = &question.instead {
        parts.push(labelled("For Spark's answer, write:", code));
    }
    parts.join("\n\n")
}

fn summary(sitting: &Sitting) -> String {
    let Sitting { total, answered, missed, .. } = *sitting;
    let right = answered - missed;
    let mut text = match answered {
        0 => "You answered no questions.".to_owned(),
        _ => format!("You got {right} of {answered} right at the first try."),
    };
    if answered > 0 && answered < total {
        text += &format!(" You left {} unanswered.", total - answered);
    }
    if missed > 0 {
        text +=
            " Next time, `cargo course quiz` starts with what you missed.";
    }
    format!("\n{}", fill(&text))
}

fn labelled(label: &str, code: &str) -> String {
    format!("{}\n{}", style(label).cyan(), indent(code, "  "))
}

fn paragraph(text: &str) -> Result<()> {
    Ok(writeln!(io::stdout(), "{text}\n")?)
}

/// The position of the word that the learner types, whole or by its first
/// letter. Nothing if they stop.
fn ask(question: &str, words: &[&str]) -> Result<Option<usize>> {
    let mut prompt = format!("{question} [{}]", words.join("/"));
    while let Some(reply) = read_reply(&prompt)? {
        let reply = reply.trim_matches(['(', ')']);
        let is_meant = |word: &&str| reply == *word || reply == &word[..1];
        if let Some(position) = words.iter().position(is_meant) {
            return Ok(Some(position));
        }
        prompt = format!("Type {}, or q to stop:", words.join(" or "));
    }
    Ok(None)
}

/// In a terminal, the next question would push the reason off the screen.
/// Returns whether to go on.
fn wait_for_reader() -> Result<bool> {
    if !io::stdin().is_terminal() {
        return Ok(true);
    }
    let reply = read_reply("Press Enter for the next question.")?;
    writeln!(io::stdout())?;
    Ok(reply.is_some())
}

/// One line in lower case, or nothing after `q` or at the end of the input.
fn read_reply(prompt: &str) -> Result<Option<String>> {
    let (mut output, mut line) = (io::stdout(), Vec::new());
    write!(output, "{} ", style(prompt).bold())?;
    output.flush()?;
    (io::stdin().lock().read_until(b'\n', &mut line))
        .context("cannot read your answer")?;
    let reply = String::from_utf8_lossy(&line).trim().to_lowercase();
    // A terminal has shown what was typed, unless that was Ctrl-D.
    if line.is_empty() || !io::stdin().is_terminal() {
        writeln!(output, "{}", reply.escape_debug())?;
    }
    let stops = line.is_empty() || reply == "q" || reply == "quit";
    Ok((!stops).then_some(reply))
}
