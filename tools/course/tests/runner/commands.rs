//! The commands that need no build.

use std::fs;

use crate::sandbox::{Run, Sandbox, code, file_of};

#[test]
fn alone_it_shows_what_is_next() {
    (Sandbox::new().run("").exits(0))
        .says("0 of 10 done")
        .says("Next: The title of first_sum")
        .says(&file_of("first_sum"))
        .says("cargo course watch");
}

#[test]
fn list_takes_a_lesson() {
    let course = Sandbox::new();
    (course.run("list joins_unions/").exits(0))
        .says("joins_unions: 0 of 1 done > not started pairs")
        .omits("first_sum");
    (course.run("list joins").exits(1))
        .says("names: 1. First DataFrames day01_basics 2. Joins");
}

#[test]
fn a_lesson_has_a_number_and_a_title() {
    let course = Sandbox::new();
    (course.run("list 3").exits(0))
        .says("3. Aggregates and windows day05_windows: 0 of 1 done")
        .omits("pairs");
    course.run("hint 2").exits(0).says("Hints for pairs");
    course.run("check 0").exits(1).says("9. Types and schemas");
}

#[test]
fn outside_the_course_it_says_so() {
    let (course, elsewhere) = (Sandbox::new(), tempfile::tempdir().unwrap());
    let run = Run::of(course.runner("list").current_dir(&elsewhere));
    run.exits(1).says("is not in the course");
}

#[test]
fn each_request_adds_a_hint() {
    let course = Sandbox::new();
    course.run("hint pairs").exits(0).says("A nudge.").omits("The answer.");
    for _ in 0..2 {
        (course.run("hint pairs").exits(0))
            .says("1 of 2: A nudge. 2 of 2: The answer.")
            .says("cargo course solution pairs");
    }
}

#[test]
fn a_name_may_be_a_path_or_a_lesson() {
    let course = Sandbox::new();
    for name in
        ["ranks", "../ranks.rs", r"exercises\ranks.rs", "day05_windows/"]
    {
        course.run(&format!("hint {name}")).exits(0).says("Hints for ranks");
    }
    course.run("solution ranks").exits(0).says("6 * 7");
    course.run("reset day05_windows").exits(1).says("is a lesson");
}

#[test]
fn an_unknown_name_gets_a_suggestion() {
    let course = Sandbox::new();
    course
        .run("check late_odrers")
        .exits(1)
        .says("Did you mean late_orders?");
    course.run("check windows").exits(1).says("Did you mean day05_windows?");
    course.run("check zzz").exits(1).omits("Did you").says("course list");
}

#[test]
fn reset_keeps_every_copy() {
    let course = Sandbox::new();
    let copy = |number| format!(".course/backups/first_sum.{number}.rs");
    for number in ["1", "2"] {
        course.answer("first_sum", number);
        course.run("reset first_sum").exits(0).says(&copy(number));
    }
    for number in ["1", "2"] {
        assert_eq!(course.read(&copy(number)), code("first_sum", number));
    }
    assert!(course.read(&file_of("first_sum")).contains("todo!()"));
    course.run("reset first_sum").exits(0).says("already the starter");
}

#[test]
fn reset_changes_nothing_if_it_cannot_keep_a_copy() {
    let course = Sandbox::new();
    course.answer("first_sum", "1");
    course.write(".course/backups", "a file in the folder's place");
    course.run("reset first_sum").exits(1).says(".course/backups");
    assert_eq!(course.read(&file_of("first_sum")), code("first_sum", "1"));
}

#[test]
fn reset_restores_a_deleted_file() {
    let course = Sandbox::new();
    fs::remove_file(course.path(&file_of("first_sum"))).unwrap();
    course.run("list").exits(0).says("> missing first_sum");
    course.run("check").exits(1).says("cargo course reset first_sum");
    course.run("reset first_sum").exits(0);
    course.run("list").says("> not started first_sum");
}

#[test]
fn a_closed_pipe_ends_quietly_and_keeps_the_verdict() {
    let course = Sandbox::new();
    for (arguments, code) in [("list", 0), ("watch", 0), ("check", 1)] {
        let (_, writer) = std::io::pipe().unwrap();
        let run = Run::of(course.runner(arguments).stdout(writer));
        assert_eq!(run.exits(code).text, "");
    }
}

#[test]
fn wrapping_keeps_a_command_whole() {
    let run = Sandbox::new().run("check first_summ").exits(1);
    assert!(run.text.contains("`cargo course list`"), "{}", run.text);
    assert!(run.text.lines().all(|line| line.len() <= 80), "{}", run.text);
}
