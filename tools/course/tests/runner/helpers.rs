//! Answers that use code in other files.

use crate::sandbox::{Sandbox, code, file_of};
use crate::watch::Watching;

const RECIPES: &str = "shared/src/recipes.rs";

/// What stands before an answer, its body, and the file of `late_orders`,
/// the function that it calls.
const KINDS: [(&str, &str, &str); 7] = [
    ("mod help;", "help::", "day01_basics/exercises/first_sum/help.rs"),
    (
        "mod a { pub mod b; }",
        "a::b::",
        "day01_basics/exercises/first_sum/a/b/mod.rs",
    ),
    ("#[path = \"../../mine.rs\"] mod help;", "help::", "mine.rs"),
    ("include!(\"help.in\");", "", "day01_basics/exercises/help.in"),
    (
        "include!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/help.rs\"));",
        "",
        "day01_basics/help.rs",
    ),
    ("", "super::late_orders::", "day01_basics/exercises/late_orders.rs"),
    ("use shared::recipes::*;", "", RECIPES),
];

fn course_with(before: &str, path: &str) -> Sandbox {
    let course = Sandbox::new();
    course.write("shared/Cargo.toml", "[package]\nname = 'shared'");
    course.write("shared/src/lib.rs", "pub mod recipes;");
    course.write(RECIPES, "");
    let dependency = "[dependencies]\nshared.path = '../shared'";
    course.append("day01_basics/Cargo.toml", dependency);
    let answer = code("first_sum", &format!("{path}late_orders()"));
    course.write(&file_of("first_sum"), &format!("{before}\n{answer}"));
    course
}

#[test]
fn a_change_to_a_helper_undoes_the_verdict() {
    for (before, path, helper) in KINDS {
        let course = course_with(before, path);
        course.write(helper, &code("late_orders", "42"));
        course.run("check first_sum").exits(0);
        course.run("list").says(" done first_sum");
        course.write(helper, &code("late_orders", "41"));
        // Only Unix says when a file was moved into place.
        if cfg!(unix) || helper != RECIPES {
            course.make_older(helper);
        }
        course.run("list").says("unchecked first_sum");
        course.run("check first_sum").exits(1).says("41, Spark has 42");
        course.run("list").says("failing first_sum");
    }
}

#[test]
fn watch_notices_a_helper_that_appears_or_changes() {
    for (before, path, helper) in [KINDS[0], KINDS[5], KINDS[6]] {
        let course = course_with(before, path);
        let watching = Watching::start(&course);
        watching.until("first_sum:");
        for number in ["40", "41"] {
            course.write(helper, &code("late_orders", number));
            watching.until(&format!("{number}, Spark has 42"));
        }
        course.write(helper, &code("late_orders", "42"));
        watching.until("first_sum: passed");
    }
}

#[test]
fn watch_returns_to_a_passed_answer_whose_helper_breaks() {
    let (before, path, helper) = KINDS[2];
    let course = course_with(before, path);
    course.write(helper, &code("late_orders", "42"));
    let watching = Watching::start(&course);
    watching.until("Next: The title of late_orders");
    course.write(helper, &code("late_orders", "7"));
    let text = watching.until("7, Spark has 42");
    assert!(text.contains("Task: The title of first_sum"), "{text}");
}

#[test]
fn a_helpers_own_helpers_count() {
    let course = course_with("mod help;", "help::");
    let data = "day01_basics/exercises/first_sum/n.txt";
    let body = "super::super::late_orders::late_orders()";
    course.write(KINDS[0].2, &code("late_orders", body));
    let read = "include_str!(\"first_sum/n.txt\").parse().unwrap()";
    course.answer("late_orders", read);
    course.write(data, "42");
    course.run("check first_sum").exits(0);
    course.write(data, "41");
    course.run("list").says("unchecked first_sum");
    course.run("run first_sum").exits(0).says("41 []");
    course.write(data, "40");
    course.make_older(data);
    course.run("run first_sum").exits(0).says("40 []");
}

#[test]
fn only_the_recipes_that_an_answer_reaches_count() {
    let course = course_with("", "shared::recipes::");
    let recipes = |comment: &str, used: &str, unused: &str| {
        let called = code("late_orders", "inner()");
        let others = code("inner", used) + &code("other", unused);
        course.write(RECIPES, &format!("/// {comment}\n{called}{others}"));
    };
    recipes("Old words.", "42", "1");
    course.run("check first_sum").exits(0);
    recipes("New words.", "42", "2");
    course.run("list").says(" done first_sum");
    recipes("New words.", "41", "2");
    course.run("list").says("unchecked first_sum");
}

#[test]
fn a_verdict_without_a_digest_holds_until_a_helper_is_saved() {
    let (before, path, helper) = KINDS[0];
    let course = course_with(before, path);
    course.write(helper, &code("late_orders", "42"));
    let source = course.read(&file_of("first_sum"));
    let stored = serde_json::json!({
        "version": 1, "last_check": {"source": source, "failure": null}
    });
    let progress = ".course/progress/first_sum.json";
    course.write(progress, &stored.to_string());
    course.run("list").says(" done first_sum");
    course.make_older(progress);
    course.run("list").says("unchecked first_sum");
    course.run("hint first_sum").exits(0);
    course.run("list").says("unchecked first_sum");
}
