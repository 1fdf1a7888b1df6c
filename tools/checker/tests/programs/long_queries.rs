//! A right answer passes, though it has hundreds of steps.

use std::process::Command;

use protocol::report::Report;

use crate::answers::SOURCE;
use crate::course::{Course, expect};

crate::tests![a_long_query_passes_every_check, a_long_query_runs];

/// With a main stack of 1 MB, which Windows has anyway.
fn cramped(course: &Course, asked: &str) -> Command {
    if cfg!(windows) {
        return course.program(asked);
    }
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"ulimit -s 1024 && exec "$0" "$@""#]);
    shell.arg(std::env::current_exe().unwrap());
    course.prepare(shell, asked)
}

fn a_long_query_passes_every_check() {
    let course = Course::of_numbers();
    for (asked, threads) in [("test chained", "1"), ("test joined", "2")] {
        let arguments = ["job", "--test-threads", threads];
        expect(cramped(&course, asked).args(arguments), 0, "1 passed");
    }
    for asked in ["check joined", "port chained"] {
        let passed = Report::Judged { source: SOURCE.into(), failure: None };
        assert_eq!(course.report_of(cramped(&course, asked)), passed);
    }
}

fn a_long_query_runs() {
    let course = Course::of_numbers();
    course.write("mine.csv", "n\n7\n");
    for asked in ["run joined", "scratch chained"] {
        let mut program = cramped(&course, asked);
        expect(program.arg("--input=rows=mine.csv"), 0, "n i64 7 (1 row)");
    }
    expect(cramped(&course, "run joined").arg("--explain"), 0, "INNER JOIN");
}
