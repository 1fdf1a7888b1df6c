//! Ports with several outputs, params, and columns that are not checked.

use std::process::ExitCode;

use protocol::report::Report;
use serde_json::{Value, json};

use crate::course::{Course, expect};

crate::tests![
    a_column_of_ignore_may_be_in_the_result_or_not,
    a_param_arrives_in_its_type_and_a_failure_shows_it,
    run_prints_every_output,
    the_verdict_says_how_each_output_stands,
];

const STORED: &str = "ports/recorded/job.json";

mod exercises {
    pub mod job {
        use chrono::NaiveDate;
        use polars::prelude::*;

        pub fn large(rows: LazyFrame, least: i64) -> PolarsResult<LazyFrame> {
            Ok(rows.filter(col("n").gt_eq(lit(least))))
        }

        pub fn described(
            shop: &str,
            rate: f64,
            is_open: bool,
            day: NaiveDate,
        ) -> PolarsResult<LazyFrame> {
            let text = format!("{shop} {rate} {is_open} {day:?}");
            Ok(df!("text" => [text])?.lazy())
        }

        pub fn later() -> PolarsResult<LazyFrame> {
            todo!()
        }
    }
}

/// A module whose `start` is the `main` that the runner would write.
macro_rules! program {
    ($module:ident, $task:ident, $($calls:tt)*) => {
        mod $module {
            use super::exercises;

            polars_course_checker::one_exercise!(
                $task [".", "ports", "job"], "main.rs", job, $($calls)*
            );

            pub fn start() -> std::process::ExitCode {
                main()
            }
        }
    };
}

program!(
    two,
    check_outputs,
    large("rows", "least"),
    described("shop", "rate", "is_open", "day")
);
program!(
    three,
    check_outputs,
    large("rows", "least"),
    described("shop", "rate", "is_open", "day"),
    later()
);
program!(
    shown,
    show_outputs,
    large("rows", "least"),
    described("shop", "rate", "is_open", "day"),
    later()
);

pub fn program(name: &str) -> ExitCode {
    match name {
        "two" => two::start(),
        "three" => three::start(),
        _ => shown::start(),
    }
}

fn numbers(rows: &[i64]) -> Value {
    let rows = Vec::from_iter(rows.iter().map(|n| [n]));
    json!({"columns": ["n"], "types": ["bigint"], "rows": rows})
}

/// A port with the first `count` outputs. With `least` at 3, `large` must give
/// the rows `from_three`.
fn ported(count: usize, from_three: &[i64]) -> Course {
    let text = json!({
        "columns": ["text"], "types": ["string"],
        "rows": [["north 0.5 true 2025-03-01"]],
    });
    let data_set = |output: &str, least: &str, answer: Value| {
        json!({
            "name": "generated", "output": output, "answer": answer,
            "tables": {"rows": numbers(&[1, 2, 3])},
            "texts": {
                "least": least, "shop": "north", "rate": "0.5",
                "is_open": "true", "day": "2025-03-01",
            },
        })
    };
    let data = [
        data_set("large", "2", numbers(&[2, 3])),
        data_set("large", "3", numbers(from_three)),
        data_set("described", "2", text),
        data_set("later", "2", numbers(&[])),
    ];
    let outputs =
        ["large", "described", "later"].map(|name| json!({"name": name}));
    let params = [
        ("least", "bigint"),
        ("shop", "string"),
        ("rate", "double"),
        ("is_open", "boolean"),
        ("day", "date"),
    ]
    .map(|(name, kind)| json!({"name": name, "type": kind}));
    let recording = json!({
        "version": 2, "job": "", "request": {}, "spark_version": "",
        "source": "", "tables": ["rows"], "fixed": {}, "terms": [],
        "hints": [], "params": params, "outputs": &outputs[..count],
        "data": &data[..=count],
    });
    let course = Course::of_numbers();
    course.write(STORED, &recording.to_string());
    course
}

fn failure(course: &Course, asked: &str) -> Option<String> {
    match course.report_of(course.program(asked)) {
        Report::Judged { failure, .. } => failure,
        other => panic!("{other:?}"),
    }
}

fn a_param_arrives_in_its_type_and_a_failure_shows_it() {
    assert_eq!(failure(&ported(2, &[3]), "outputs two"), None);
    let text = failure(&ported(2, &[]), "outputs two").unwrap();
    for line in ["least: 3", "shop: \"north\"", "day: 2025-03-01"] {
        assert!(text.lines().any(|shown| shown == line), "{text}");
    }
}

fn the_verdict_says_how_each_output_stands() {
    assert_eq!(
        failure(&ported(3, &[3]), "outputs three").unwrap(),
        "job: 2 of 3 outputs pass\nPasses: large, described\n\
         Still `todo!()`: later"
    );
    let text = failure(&ported(3, &[]), "outputs three").unwrap();
    let start = "job: 1 of 3 outputs passes\nFails: large\nPasses: described\n\
                 Still `todo!()`: later\n\nlarge: passes on the table in the task";
    assert!(text.starts_with(start), "{text}");

    let course = ported(3, &[3]);
    assert!(matches!(
        course.report_of(course.program("outputs two")),
        Report::Error { message } if message.contains("have changed")
    ));
}

fn run_prints_every_output() {
    let course = ported(3, &[3]);
    for words in ["large: n i64 2 3 (2 rows) described:", "later: (still"] {
        expect(&mut course.program("outputs shown"), 0, words);
    }
}

fn a_column_of_ignore_may_be_in_the_result_or_not() {
    let course = Course::of_numbers();
    let text = failure(&course, "port stamped").unwrap();
    assert!(text.contains("Not asked for: `stamp`"), "{text}");
    let stored = std::fs::read(course.path(STORED)).unwrap();
    let mut recording: Value = serde_json::from_slice(&stored).unwrap();
    recording["request"] = json!({"ignore": ["stamp"]});
    course.write(STORED, &recording.to_string());
    assert_eq!(failure(&course, "port stamped"), None);
    assert_eq!(failure(&course, "port plain"), None);
}
