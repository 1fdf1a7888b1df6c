//! The shipped questions are fair, and the guide's test has their code.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};
use catalog::{LESSONS, text_file};
use protocol::cargo::workspace;
use quiz::{Code, LETTERS, Question};
use textwrap::indent;

fn every_question() -> Result<Vec<Question>> {
    let lessons = LESSONS.map(|lesson| quiz::questions(&workspace(), lesson));
    let lessons = lessons.into_iter().collect::<Result<Vec<_>>>()?;
    Ok(lessons.into_iter().flatten().collect())
}

#[test]
fn each_lesson_has_six_to_ten_and_no_is_not_always_right() -> Result<()> {
    for lesson in LESSONS {
        let questions = quiz::questions(&workspace(), lesson)?;
        assert!((6..=10).contains(&questions.len()), "{lesson}");
        let agreeing = questions.iter().filter(|q| q.agrees()).count();
        assert!((2..=questions.len() - 3).contains(&agreeing), "{lesson}");
        let ids: BTreeSet<_> = questions.iter().map(|q| &q.id).collect();
        assert_eq!(ids.len(), questions.len(), "{lesson} repeats an id");
    }
    Ok(())
}

#[test]
fn one_choice_is_right_and_each_difference_has_a_cure() -> Result<()> {
    for question in every_question()? {
        let name = format!("{}, {}", question.lesson, question.id);
        let (choices, right) = question.choices(0);
        assert!(choices[right].reads_as(&question.gives, true), "{name}");
        for choice in &choices {
            let alike = (choices.iter())
                .filter(|other| other.reads_as(choice, question.ordered));
            assert_eq!(alike.count(), 1, "{name} repeats a choice");
        }
        assert_eq!(question.instead.is_none(), question.agrees(), "{name}");
    }
    Ok(())
}

#[test]
fn no_letter_is_a_good_guess_and_a_remembered_one_is_no_help() -> Result<()> {
    let questions = every_question()?;
    let is_about_a_third = |holds: &dyn Fn(&Question) -> bool| {
        let count = questions.iter().filter(|each| holds(each)).count();
        (20..=47).contains(&(100 * count / questions.len()))
    };
    for (at, letter) in LETTERS.iter().enumerate() {
        assert!(is_about_a_third(&|q| q.choices(0).1 == at), "{letter}");
    }
    assert!(is_about_a_third(&|q| q.choices(0).1 == q.choices(1).1));
    Ok(())
}

#[test]
fn the_page_keeps_each_reason_inside_its_closed_answer() -> Result<()> {
    for lesson in LESSONS {
        let page = quiz::page(&workspace(), lesson, "A title")?;
        let sections = page.split("\n## Question ").skip(1);
        let questions = quiz::questions(&workspace(), lesson)?;
        assert_eq!(sections.clone().count(), questions.len());
        for (section, question) in sections.zip(questions) {
            let (open, closed) = section.split_once("<details>").unwrap();
            assert!(closed.contains(&question.reason), "{section}");
            assert!(!open.contains(&question.reason), "{section}");
            assert_eq!(open.matches("data-right").count(), 2, "{section}");
        }
    }
    Ok(())
}

/// This is here and not in the guide's test, which could not write the file
/// again once a slip in a question had stopped it from compiling.
#[test]
fn the_guides_test_compiles_the_code_that_is_shown() -> Result<()> {
    let mut text = "\
        //! The Rust of every `quiz.toml`. A test of `tools/quiz` writes this.\n\n\
        use std::fs::File;\n\n\
        use polars::prelude::*;\n\n\
        use crate::recorded::Code;\n\n\
        pub const COMPILED: &[(&str, Code)] = compiled! { t, u, path:\n"
        .to_owned();
    for Question { lesson, id, code, instead, .. } in every_question()? {
        let Code::Pair { polars, .. } = code else { continue };
        text += &format!("    // {lesson}/quiz.toml, {id}\n");
        for code in [polars].into_iter().chain(instead) {
            let code = indent(&code, "        ");
            text += &format!("    {{\n{code}\n    }}\n");
        }
    }
    text += "};\n";

    let path = workspace().join("tools/guide/tests/guide/quiz/compiled.rs");
    if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        text_file::replace(&path, &text)?;
    }
    ensure!(
        text_file::read(&path)? == text,
        "{} is out of date. Run this test with INSTA_UPDATE=always",
        path.display()
    );
    Ok(())
}
