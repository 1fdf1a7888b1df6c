//! What a check reports or stores, and when it stops.

use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::Duration;

use catalog::progress::State;
use protocol::report::Report;
use tempfile::NamedTempFile;

use crate::course::{Course, expect};

crate::tests![
    cargo_test_gives_no_verdict_on_a_helper_that_it_has_not_compiled,
    an_endless_answer_ends_with_the_runner,
    the_report_tells_a_failure_from_a_crash_and_from_missing_answers,
];

fn the_report_tells_a_failure_from_a_crash_and_from_missing_answers() {
    let course = Course::of_numbers();
    let report = |asked| course.report_of(course.program(asked));
    assert!(matches!(
        report("check empty"),
        Report::Judged { failure: Some(text), .. } if text.contains("job: fails")
    ));
    assert_eq!(report("check exit"), Report::Started);
    course.write("day01_basics/spark/answers/exercises/job.json", "");
    assert!(matches!(
        report("check plain"),
        Report::Error { message } if message.contains("job.json")
    ));
}

fn cargo_test_gives_no_verdict_on_a_helper_that_it_has_not_compiled() {
    let course = Course::of_numbers();
    let state = || course.exercise().state().unwrap();
    expect(course.program("test plain").arg("job"), 0, "1 passed");
    assert_eq!(state(), State::Done);
    course.write("day01_basics/exercises/job/help.rs", "pub fn work() {}");
    assert_eq!(state(), State::Unchecked);
    let refusal = "help.rs has changed since cargo built this test";
    expect(course.program("test plain").arg("job"), 101, refusal);
    assert_eq!(state(), State::Unchecked);
}

fn an_endless_answer_ends_with_the_runner() {
    let course = Course::of_numbers();
    for asked in ["check endless", "run endless"] {
        let (mut program, lock) =
            (course.program(asked), NamedTempFile::new().unwrap());
        protocol::lifeline::hold(lock.as_file(), lock.path(), &mut program);
        program.args(asked.starts_with("check").then_some("report.json"));
        let mut child = program.stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap().contains("begun")));
        assert!(child.try_wait().unwrap().is_none());
        // This closes the file and leaves it there, as a killed runner does.
        let _path = lock.into_temp_path();
        let has_ended = (0..600).any(|_| {
            std::thread::sleep(Duration::from_millis(50));
            child.try_wait().unwrap().is_some()
        });
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(has_ended, "{asked}");
    }
}
