//! A lesson's questions as a page of the book.
//!
//! Each answer is in a `<details>`, which opens without JavaScript.
//! `docs/book/quiz.js` opens it for a reader who has chosen.

use std::path::Path;

use anyhow::Result;

use crate::question::{Code, LETTERS, Question, questions};

/// The page's Markdown. `title` is the lesson's.
pub fn page(root: &Path, lesson: &str, title: &str) -> Result<String> {
    let mut parts = vec![format!(
        "# Quiz: {title}\n\n\
         Each question shows some Spark, and Polars that is meant to do the \
         same. Say what Polars gives, and whether that is Spark's answer. The \
         order of the rows counts only where the result is meant to be \
         sorted.\n\n\
         `cargo course quiz {lesson}` asks the same questions in a terminal, \
         and brings back those that you miss."
    )];
    for (number, question) in (1..).zip(questions(root, lesson)?) {
        let (choices, right) = question.choices(0);
        let choices =
            (LETTERS.iter().zip(choices)).map(|(letter, choice)| {
                format!(
                    "({letter}) <samp>{}</samp>",
                    escaped(&choice.to_string())
                )
            });
        let yes_or_no = ["Yes", "No"].map(str::to_owned);
        parts.push(format!("## Question {number}"));
        parts.extend(problem(&question));
        parts.push(format!(
            "<div class=\"quiz\">\n{}\n{}\n<p role=\"status\"></p>\n\
             <details><summary>Show the answer</summary>",
            radio_buttons(
                &format!("gives-{number}"),
                "What does Polars give?",
                choices,
                right
            ),
            radio_buttons(
                &format!("agrees-{number}"),
                "Is that Spark's answer too?",
                yes_or_no,
                usize::from(!question.agrees())
            ),
        ));
        parts.extend(explanation(&question, right));
        parts.push("</details>\n</div>".to_owned());
    }
    Ok(parts.join("\n\n") + "\n")
}

fn problem(question: &Question) -> Vec<String> {
    let mut parts = vec![fenced("text", &question.given())];
    if let Some(code) = &question.spark_writes {
        parts.push("Spark has written the folder at `path`:".to_owned());
        parts.push(fenced("python", code));
    }
    parts.extend(match &question.code {
        Code::Pair { spark, polars } => vec![
            "Spark:".to_owned(),
            fenced("python", spark),
            "Polars:".to_owned(),
            fenced("rust", polars),
        ],
        Code::Sql(query) => vec![
            "Spark and Polars' `SQLContext` both run this query:".to_owned(),
            fenced("sql", query),
        ],
    });
    parts
}

fn explanation(question: &Question, right: usize) -> Vec<String> {
    let mut parts = vec![
        format!("**{}**", question.solution(right)),
        fenced("text", &question.results()),
        question.reason.clone(),
    ];
    if let Some(instead) = &question.instead {
        let is_sql = matches!(question.code, Code::Sql(_));
        parts.push("For Spark's answer, write:".to_owned());
        parts.push(fenced(if is_sql { "sql" } else { "rust" }, instead));
    }
    parts
}

fn radio_buttons(
    name: &str,
    legend: &str,
    labels: impl IntoIterator<Item = String>,
    right: usize,
) -> String {
    let mut html = format!("<fieldset><legend>{legend}</legend>\n");
    for (at, label) in labels.into_iter().enumerate() {
        let mark = if at == right { " data-right" } else { "" };
        html += &format!(
            "<label><input type=\"radio\" name=\"{name}\" \
             autocomplete=\"off\"{mark}> {label}</label>\n"
        );
    }
    html + "</fieldset>"
}

fn fenced(language: &str, text: &str) -> String {
    format!("```{language}\n{text}\n```")
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
