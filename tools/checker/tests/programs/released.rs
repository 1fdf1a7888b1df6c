//! Released functions that nothing in the course calls any more.

use std::process::ExitCode;

use lesson::{Bundled, Kind, Outline, Shape, Step, Table, declare, stages};
use polars::prelude::*;

use crate::answers::{LESSON, SOURCE};
use crate::course::{Course, expect};

crate::tests![a_guard_runs_by_name_in_stages, an_exercise_gives_its_code];

/// One row, which holds the value of `--scale`.
fn scale() -> Table {
    let rows =
        Bundled::Generated(|scale| df!("n" => [scale]).unwrap().lazy());
    declare("scale", rows, Shape::Declared, &[("n", Kind::Number)])
}

fn shown(rows: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(rows)
}

fn twice(rows: LazyFrame) -> PolarsResult<LazyFrame> {
    let plans = stages("both", vec![rows.clone(), rows])?;
    let flags = OptFlags::default();
    let both =
        LazyFrame::collect_all_with_engine(plans, Engine::InMemory, flags)?;
    Ok(both[0].vstack(&both[1])?.lazy())
}

pub fn lesson() -> ExitCode {
    lesson::run(Outline {
        name: "old",
        title: "",
        introduction: "",
        sources: vec![include_str!("released.rs")],
        spark: "",
        steps: vec![Step::table("job", [scale()], shown).guarded_by(twice)],
        tables: Vec::new(),
    })
}

fn a_guard_runs_by_name_in_stages() {
    let course = Course::of_numbers();
    let old = || course.program("lesson old");
    expect(old().args(["job", "--scale=7"]), 0, "7 7 (2 rows)");
    expect(old().args(["job", "--explain"]), 0, "-- both");
    expect(&mut old(), 1, "the example and its guarded twin disagree");
    let rows = lesson::bundled(&scale()).unwrap().collect().unwrap();
    assert_eq!(rows, df!("n" => [1_u32]).unwrap());
}

fn an_exercise_gives_its_code() {
    let course = Course::of_numbers();
    let file =
        format!("// Task\n// Hint:  cargo course hint job\n\n{SOURCE}");
    course.write(&format!("{LESSON}/exercises/job.rs"), &file);
    assert_eq!(course.exercise().code().unwrap(), SOURCE);
    let parameters = course.exercise().parameters().unwrap();
    assert_eq!(parameters, [("rows".into(), "LazyFrame".into())]);
}
