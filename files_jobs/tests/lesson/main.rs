//! Drives the built lesson as a learner would.

const LESSON: testkit::Lesson = testkit::this_lesson!();

#[test]
fn every_step_gives_sparks_answers() {
    LESSON.assert_answers_equal_sparks();
}

#[test]
fn row_order_is_the_same_on_every_run() {
    LESSON.assert_row_order_is_stable();
}

#[test]
fn walkthrough() {
    LESSON.assert_walkthrough();
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use dylib as _;

#[allow(dead_code)]
#[path = "../../src/reading.rs"]
mod reading;
#[allow(dead_code)]
#[path = "../../src/writing.rs"]
mod writing;

#[test]
fn overwrite_publishes_nothing_from_a_run_that_died() {
    use polars::prelude::*;

    let sandbox = LESSON.sandbox();
    let out = sandbox.path().join("out");
    let rows = |n: i64| df!("n" => [n]).unwrap();
    for left in ["new", "old"].map(|end| out.with_extension(end)) {
        writing::append(rows(1).lazy(), &left, "stale").unwrap();
    }
    writing::overwrite(rows(2).lazy(), &out).unwrap();
    assert_eq!(writing::scan(&out).unwrap().collect().unwrap(), rows(2));
}
