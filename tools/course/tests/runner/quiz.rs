//! `cargo course quiz`, with the real questions and piped answers.

use std::fs::{self, File};

use catalog::LESSONS;
use quiz::{LETTERS, Question};

use crate::sandbox::{Run, Sandbox};

const FIRST: &str = "quiz day01_basics";
const QUESTIONS: &str = "day01_basics/quiz.toml";
const STORED: &str = ".course/quiz/day01_basics.json";

fn course() -> Sandbox {
    let course = Sandbox::new();
    for lesson in LESSONS {
        for file in ["quiz.toml", "spark/answers/quiz.json"] {
            let file = format!("{lesson}/{file}");
            let real = protocol::cargo::workspace().join(&file);
            course.write(&file, &fs::read_to_string(real).unwrap());
        }
    }
    course
}

fn questions(course: &Sandbox, lesson: &str) -> Vec<Question> {
    quiz::questions(&course.path(""), lesson).unwrap()
}

fn sit(course: &Sandbox, command: &str, typed: impl AsRef<[u8]>) -> Run {
    fs::write(course.path("typed"), typed).unwrap();
    let typed = File::open(course.path("typed")).unwrap();
    Run::of(course.runner(command).stdin(typed))
}

fn reply(question: &Question, attempt: u32, agrees: bool) -> String {
    let letter = LETTERS[question.choices(attempt).1];
    format!("{letter}\n{}\n", if agrees { "y" } else { "n" })
}

fn right(question: &Question, attempt: u32) -> String {
    reply(question, attempt, question.agrees())
}

/// The right table, and the wrong word on Spark.
fn half_right(question: &Question) -> String {
    reply(question, 0, !question.agrees())
}

fn all_right(questions: &[Question]) -> String {
    questions.iter().map(|question| right(question, 0)).collect()
}

#[test]
fn a_wrong_table_gets_both_results_the_reason_and_the_cure() {
    let course = course();
    let division = &questions(&course, LESSONS[0])[0];
    let wrong = LETTERS[(division.choices(0).1 + 1) % LETTERS.len()];
    sit(&course, FIRST, "").exits(0).says("7 2 9 3").omits("true_div");
    assert!(!course.path(STORED).exists());
    (sit(&course, FIRST, format!("{wrong}\nno\n")).exits(0))
        .says("Not quite.")
        .says("which is not Spark's answer")
        .says("Polars: speed Spark: speed 3 3.5 3 3.0")
        .says(&division.reason)
        .says(r#"write: t.select([col("km").true_div"#)
        .says("You got 0 of 1 right");
    assert!(!course.path("target").exists(), "nothing is compiled");
}

#[test]
fn a_missed_question_comes_back_at_the_end_and_first_next_time() {
    let course = course();
    let all = questions(&course, LESSONS[0]);
    let typed = [
        all_right(&all[..2]),
        half_right(&all[2]),
        all_right(&all[3..]),
        right(&all[2], 100),
    ];
    let run = sit(&course, FIRST, typed.concat()).exits(0);
    let (_, repeat) = run.text.split_once("Once more").unwrap();
    assert!(repeat.contains("(age + 1)") && repeat.contains("Right."));
    let run = run.says("Half right.");
    run.says(&format!("{} of {} right", all.len() - 1, all.len()));

    for command in [FIRST, "quiz"] {
        (sit(&course, command, "q\n").exits(0))
            .says("You missed it last time")
            .says("(age + 1)");
    }
    (sit(&course, "quiz", right(&all[2], 1)).exits(0))
        .says("Right.")
        .says("from joins_unions");
    sit(&course, "quiz", "").omits("day01_basics");
}

#[test]
fn every_question_can_be_passed_and_fits_eighty_columns() {
    let course = course();
    for lesson in LESSONS {
        let typed = all_right(&questions(&course, lesson));
        let run = sit(&course, "quiz", typed).exits(0).omits("Once more");
        for line in run.says(lesson).text.lines() {
            assert!(line.chars().count() <= 80, "{lesson}: {line}");
        }
    }
    sit(&course, "quiz", "").exits(0).says("every question");
    sit(&course, FIRST, "").exits(0).says("Question 1 of");
}

#[test]
fn a_reply_that_is_no_choice_is_asked_for_again() {
    let course = course();
    let letter = LETTERS[questions(&course, LESSONS[0])[0].choices(0).1];
    let loosely = format!(" ({}) \r\nmaybe\nNo", letter.to_uppercase());
    let typed = [b"\nd\n\xff\n", loosely.as_bytes()].concat();
    (sit(&course, FIRST, typed).exits(0))
        .says("Type a or b or c")
        .says("Type yes or no")
        .says("You got 1 of 1 right");
    sit(&course, "quiz lesson_ten", "").exits(1).says("Use one of");
}

#[test]
fn progress_survives_edited_and_removed_questions() {
    let course = course();
    sit(&course, FIRST, all_right(&questions(&course, LESSONS[0]))).exits(0);
    let original = course.read(QUESTIONS);
    let (without_last, _) = original.rsplit_once("[[questions]]").unwrap();
    course.write(
        QUESTIONS,
        &without_last.replace("reason = \"", "reason = \"So. "),
    );
    sit(&course, "quiz", "").exits(0).omits("day01_basics");

    course.write(QUESTIONS, &original.replace("n_unique()", "n_unique( )"));
    (sit(&course, "quiz", "").exits(0))
        .says("Question 1 of 1, from day01_basics")
        .says("n_unique( )");

    course.write(QUESTIONS, &original.replace("count_distinct(", "count("));
    (sit(&course, FIRST, "").exits(1))
        .says("question distinct_count")
        .says("recorded for other code");
    course.write(QUESTIONS, &original.replacen("gives =", "give =", 1));
    sit(&course, FIRST, "")
        .exits(1)
        .says("quiz.toml is damaged")
        .says("line");
}

#[test]
fn a_damaged_or_newer_file_is_named_and_left_as_it_is() {
    let course = course();
    for (stored, words) in [
        ("", "is damaged. Delete it"),
        (r#"{"version": 1, "questions": [7]}"#, "is damaged. Delete it"),
        (r#"{"version": 2}"#, "has version 2"),
    ] {
        course.write(STORED, stored);
        (sit(&course, FIRST, "a\ny\n").exits(1))
            .says("day01_basics.json")
            .says(words);
        assert_eq!(course.read(STORED), stored);
        sit(&course, "quiz joins_unions", "").exits(0);
    }
}

#[test]
fn version_1_is_still_read() {
    let course = course();
    let stored = r#"{"version": 1, "questions": {
        "descending": {"asked": "0123456789abcdef", "missed": true, "attempts": 2},
        "removed": {"asked": "0123456789abcdef", "missed": true, "attempts": 1}
    }}"#;
    course.write(STORED, stored);
    (sit(&course, FIRST, "").exits(0))
        .says("You missed it last time")
        .says("F.desc");
}
