//! Drives the built lesson as a learner would.

mod people;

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

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_one_screen_at_a_time() {
    LESSON.assert_pages_in_a_terminal();
}
