//! Runs the code that each question of the quiz shows.

/// Each block as text, beside the function that it compiles to.
macro_rules! compiled {
    ($t:ident, $u:ident, $path:ident: $($block:tt)*) => {
        &[$((stringify!($block), |$t, $u, $path| Ok($block))),*]
    };
}

#[allow(unused_braces, unused_variables, clippy::needless_question_mark)]
mod compiled;

use anyhow::{Context, Result};
use compare::Answer;
use quiz::{Code, Outcome, Question};

use crate::recorded;

#[test]
fn polars_gives_what_each_question_says() -> Result<()> {
    let mut faults = Vec::new();
    for lesson in catalog::LESSONS {
        for question in quiz::questions(&crate::workspace(), lesson)? {
            let place = format!("{lesson}/quiz.toml, {}", question.id);
            let fault = fault_of(&question).context(place.clone())?;
            faults.extend(fault.map(|fault| format!("{place}: {fault}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    Ok(())
}

fn fault_of(question: &Question) -> Result<Option<String>> {
    let (Code::Pair { polars, .. } | Code::Sql(polars)) = &question.code;
    let (spark, ordered) = (&question.data.answer, question.ordered);
    let answer = run(question, polars)?;
    if !question.gives.reads_as(&Outcome::from(&answer), ordered) {
        return Ok(Some(format!("`gives` is not Polars' {answer:?}")));
    }
    // The quiz compares what the learner sees. This compares types too.
    if answer.fault(spark, ordered).is_none() != question.agrees() {
        return Ok(Some("the difference from Spark cannot be seen".into()));
    }
    let Some(instead) = &question.instead else { return Ok(None) };
    let fault = run(question, instead)?.fault(spark, ordered);
    Ok(fault.map(|fault| format!("`instead` is not Spark's. {fault}")))
}

fn run(question: &Question, code: &str) -> Result<Answer> {
    let file: String = (question.file.iter())
        .map(|(times, line)| format!("{line}\n").repeat(*times))
        .collect();
    if let Code::Sql(_) = question.code {
        let query = |t, u, _: &str| recorded::sql(code, t, u);
        return Ok(recorded::run(&query, &question.data, &file));
    }
    // `stringify!` spaces the code in its own way.
    let unspaced = |text: &str| text.split_whitespace().collect::<String>();
    let wanted = unspaced(&format!("{{{code}}}"));
    let (_, query) = (compiled::COMPILED.iter())
        .find(|(text, _)| unspaced(text) == wanted)
        .context(
            "its code is not in compiled.rs. First run \
             `INSTA_UPDATE=always cargo test -p polars-course-quiz`",
        )?;
    Ok(recorded::run(query, &question.data, &file))
}
