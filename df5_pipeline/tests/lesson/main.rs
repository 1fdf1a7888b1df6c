//! Drives the built lesson as a learner would.

mod logs;
mod long_tables;
mod plans;
mod tuning;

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
