//! Answers to the exercise `job`, which asks for its table `rows` unchanged.

use std::process::ExitCode;

use polars::prelude::*;
use polars_course_checker::{
    self as checker, Check, CompiledExercise, Inputs,
};

/// What to do, and with which answer, such as `run chained`.
pub const VARIABLE: &str = "ANSWER";
pub const LESSON: &str = "day01_basics";
pub const SOURCE: &str = "mod help; pub fn job() { help::work() }";

pub fn main(asked: &str) -> ExitCode {
    let (road, answer) = asked.split_once(' ').unwrap();
    let learner = match answer {
        "chained" => chained,
        "joined" => joined,
        "endless" => endless,
        "empty" => |inputs: &Inputs| Ok(inputs.table("rows")?.limit(0)),
        "stamped" => |inputs: &Inputs| {
            Ok(inputs.table("rows")?.with_column(lit(1).alias("stamp")))
        },
        "exit" => |_: &Inputs| std::process::exit(0),
        _ => |inputs: &Inputs| inputs.table("rows"),
    };
    let (source, check) = (SOURCE.as_bytes(), Check::default);
    match road {
        "test" => {
            let compiled = CompiledExercise {
                name: "job",
                source,
                learner,
                model: learner,
                check,
            };
            checker::run(LESSON, &[compiled])
        }
        "check" => checker::check_and_report(
            [".", LESSON, "job"],
            source,
            learner,
            check,
        ),
        "port" => checker::check_and_report(
            [".", "ports", "job"],
            source,
            learner,
            check,
        ),
        "outputs" => crate::ports::program(answer),
        "lesson" => crate::released::lesson(),
        "scratch" => checker::show_scratch(&[("rows", None)], learner),
        _ => checker::show([".", LESSON, "job"], learner, check),
    }
}

fn chain(rows: LazyFrame, steps: i64) -> LazyFrame {
    let mut rows = rows.with_column(col("n").alias("c0"));
    for step in 0..steps {
        let next = col(format!("c{step}")) + lit(1);
        rows = rows.with_column(next.alias(format!("c{}", step + 1)));
    }
    rows.select([(col(format!("c{steps}")) - lit(steps)).alias("n")])
}

/// Too long for a large stack alone.
fn chained(inputs: &Inputs) -> PolarsResult<LazyFrame> {
    Ok(chain(inputs.table("rows")?, 1_000))
}

/// Polars runs the sides of a join on its own threads, which have 2 MB of
/// stack unless they are told otherwise.
fn joined(inputs: &Inputs) -> PolarsResult<LazyFrame> {
    let deep = |column| {
        std::hint::black_box(&[std::hint::black_box(0_u8); 4 << 20]);
        Ok(column)
    };
    let same = col("n").map(deep, |_, field| Ok(field.clone()));
    let rows = inputs.table("rows")?.select([same]);
    let other = chain(rows.clone().reverse(), 300);
    Ok(chain(rows, 300).inner_join(other, "n", "n"))
}

fn endless(_: &Inputs) -> PolarsResult<LazyFrame> {
    println!("begun");
    loop {
        std::thread::park();
    }
}
