//! Drives the built lesson as a learner would.

mod bad_input;
mod command_line;
mod own_files;
mod partitioned;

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
fn walkthrough_writes_the_challenge() {
    let written =
        LESSON.assert_walkthrough().read("day05_output/challenge.csv");
    assert_eq!(written, LESSON.run("challenge --format csv").output());
}
