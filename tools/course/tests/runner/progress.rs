//! What is stored under `.course/progress`.

use crate::sandbox::Sandbox;

const FILE: &str = ".course/progress/first_sum.json";

/// Learners have files like this one. Never edit it to suit a new version.
const VERSION_1: &str = r#"{
  "version": 1,
  "hints_shown": 1,
  "last_check": {
    "source": "pub fn first_sum() -> u32 { 42 }\n",
    "failure": null
  }
}"#;

fn with_progress(text: &str) -> Sandbox {
    let course = Sandbox::new();
    course.answer("first_sum", "42");
    course.write(FILE, text);
    course
}

#[test]
fn version_1_opens() {
    let course = with_progress(VERSION_1);
    course.run("hint first_sum").exits(0).says("2 of 2");
    (course.run("list").exits(0))
        .says("day01_basics: 1 of 2 done done first_sum")
        .says("> not started late_orders");
}

#[test]
fn it_survives_reordering_and_new_exercises() {
    let course = with_progress(VERSION_1);
    course
        .set_exercises("day01_basics", &["late_orders", "new", "first_sum"]);
    (course.run("list").exits(0))
        .says("1 of 3 done > not started late_orders")
        .says("not started new done first_sum");
}

#[test]
fn an_edit_undoes_a_pass() {
    let course = with_progress(VERSION_1);
    course.answer("first_sum", "41");
    course.run("list").exits(0).says("> unchecked first_sum");
}

#[test]
fn a_newer_or_damaged_file_is_named_and_kept() {
    for (text, message) in [
        (r#"{"version": 2}"#, "has version 2, which a newer course wrote"),
        (r#"{"version": 1, "hints_"#, "is damaged. Delete it"),
        (r#"{"version": 1, "hints_shown": "x"}"#, "is damaged. Delete it"),
    ] {
        let course = with_progress(text);
        for arguments in ["hint first_sum", "check first_sum"] {
            course
                .run(arguments)
                .exits(1)
                .says("first_sum.json")
                .says(message);
        }
        for arguments in ["", "list", "list day01_basics"] {
            (course.run(arguments).exits(0))
                .says("first_sum.json")
                .says(message)
                .says("Next: The title of late_orders");
        }
        assert_eq!(course.read(FILE), text);
    }
}

#[test]
fn a_damaged_file_holds_up_no_other_exercise() {
    let course = with_progress("");
    course.run("list").exits(0).says("unreadable first_sum");
    course.run("list joins_unions").exits(0).omits("first_sum");
    course.run("hint").exits(0).says("Hints for late_orders");
    course.answer("late_orders", "42");
    course.run("run").exits(0).says("42");
    course.run("check").exits(0).says("Next: The title of pairs");
    // It is all that is left of its lesson, so it is not passed over for good.
    course.run("check day01_basics").exits(1).says("is damaged");
    assert_eq!(course.read(FILE), "");
}
