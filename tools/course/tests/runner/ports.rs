//! Ports, as far as they need neither Spark nor Polars. `.ci/port` has the rest.

use crate::sandbox::Sandbox;

const STORED: &str = "ports/recorded/in_stock.json";
const VERSION_1: &str = include_str!("fixtures/port_v1.json");

#[test]
fn a_port_of_version_1_opens() {
    let course = Sandbox::new();
    course.write(STORED, VERSION_1);
    course.run("reset in_stock").exits(0);
    let starter = course.read("ports/exercises/in_stock.rs");
    for words in [
        "pub fn in_stock(items: LazyFrame)",
        "least = 1",
        "`items.code` is unique",
        "pen   2",
    ] {
        assert!(starter.contains(words), "no {words:?} in:\n{starter}");
    }
    course.run("list").exits(0).says("in_stock");
    course.run("hint in_stock").exits(0).says("A row of the guide.");
    course.run("solution in_stock").exits(1).says("your own job");
}

#[test]
fn a_port_that_cannot_be_read_is_named_and_harms_no_other() {
    let course = Sandbox::new();
    let newer = VERSION_1.replace("\"version\": 1", "\"version\": 2");
    for (text, words) in [("{", "is damaged"), (&newer, "a newer course")] {
        course.write(STORED, text);
        course
            .run("hint in_stock")
            .exits(1)
            .says("in_stock.json")
            .says(words);
        course.run("list").exits(0);
        assert_eq!(course.read(STORED), text);
    }
}

#[test]
fn a_wrong_request_writes_nothing() {
    let course = Sandbox::new();
    course.write("joins_unions/src/job.py", "");
    for (arguments, words) in [
        ("job.py", "job.py:FUNCTION"),
        ("lost.py:totals", "lost.py: no such file"),
        ("job.py:first_sum", "--name"),
        ("job.py:match", "--name"),
        ("job.py:totals --name ../x", "--name"),
        ("job.py:totals --arg n=1 --arg n=2", "`n` twice"),
    ] {
        course.run(&format!("port {arguments}")).exits(1).says(words);
    }
    course.run("port job.py:totals --input orders").exits(2).says("--input");
    assert!(!course.path("ports").exists());
}

#[test]
fn export_needs_a_pass_and_an_empty_folder() {
    let course = Sandbox::new();
    course.run("export first_sum out").exits(1).says("does not pass yet");
    assert!(!course.path("joins_unions/src/out").exists());
    course.answer("first_sum", "42");
    course.run("export first_sum .").exits(1).says("not an empty folder");
}
