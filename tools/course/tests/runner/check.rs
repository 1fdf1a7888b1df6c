//! `check`, with the real cargo.

use crate::sandbox::{Run, Sandbox, file_of};

fn check(course: &Sandbox, body: &str) -> Run {
    course.answer("first_sum", body);
    course.run("check first_sum")
}

#[test]
fn not_started_names_the_file_without_building() {
    let course = Sandbox::new();
    course
        .run("check")
        .exits(1)
        .says("not started")
        .says(&file_of("first_sum"));
    assert!(!course.path("target").exists());
}

#[test]
fn a_failure_explains_and_a_pass_points_on() {
    let course = Sandbox::new();
    let failed = check(&course, "println!(\"so far\"); 41").exits(1);
    failed.says("so far 41, Spark has 42");
    course.run("list").says("> failing first_sum");
    (check(&course, "42").exits(0))
        .says("cargo course solution first_sum")
        .says("Next: The title of late_orders");
}

#[test]
fn compile_errors_come_without_warnings() {
    let course = Sandbox::new();
    course.answer("late_orders", "let unused = 1; 42");
    (check(&course, "let x = 1; x = 2; x").exits(1))
        .says("first_sum: does not compile To give `x` a new value")
        .says("error[E0384]")
        .omits("unused");
    course.run("list").says("> failing first_sum");
}

#[test]
fn a_broken_exercise_holds_up_no_other() {
    let course = Sandbox::new();
    for source in [
        "pub fn late_orders() -> u32 { nonsense }",
        "pub fn late_orders() -> u32 {",
        "pub fn renamed() -> u32 { 42 }",
    ] {
        course.write(&file_of("late_orders"), source);
        check(&course, "42").exits(0);
        course.run("check late_orders").exits(1).says("does not compile");
    }
    course.run("check late_orders").says("signature of `pub fn late_orders`");
    std::fs::remove_file(course.path(&file_of("late_orders"))).unwrap();
    check(&course, "6 * 7").exits(0);
}

#[test]
fn an_answer_may_use_another() {
    let course = Sandbox::new();
    course.answer("late_orders", "21");
    check(&course, "2 * super::late_orders::late_orders()").exits(0);
}

#[test]
fn cargos_settings_change_nothing() {
    let course = Sandbox::new();
    let settings = [
        "CARGO_TERM_PROGRESS_WHEN=always CARGO_TERM_PROGRESS_WIDTH=80",
        "CARGO_TERM_COLOR=always CARGO_TERM_VERBOSE=true",
        "CARGO_TERM_QUIET=true CARGO_INCREMENTAL=0 CARGO_NET_OFFLINE=true",
        "CARGO_BUILD_BUILD_DIR=elsewhere CARGO_BUILD_JOBS=1",
        "CARGO_BUILD_TARGET=host-tuple RUSTFLAGS=-Dwarnings",
    ];
    for setting in settings {
        let variables = setting.split(' ').filter_map(|s| s.split_once('='));
        for (body, words) in [("42", "passed"), ("nonsense", "error[E0425]")]
        {
            course.answer("first_sum", body);
            let mut runner = course.runner("check first_sum");
            Run::of(runner.envs(variables.clone())).says(words);
        }
    }
}

#[test]
fn run_prints_a_wrong_answer_and_stores_no_verdict() {
    let course = Sandbox::new();
    course.run("run").exits(1).says("not started");
    course.answer("first_sum", "41");
    (course.run("run first_sum --input t=a.csv --header no").exits(0))
        .says(r#"41 ["--header", "no", "--input=t=a.csv"]"#);
    course.run("list").says("> unchecked first_sum");
    course.answer("first_sum", "nonsense");
    course.run("run").exits(1).says("first_sum: does not compile");
}

#[test]
fn a_crash_is_put_in_words_and_never_passes() {
    let course = Sandbox::new();
    check(&course, "42").exits(0);
    check(&course, "first_sum() + 1").exits(1).says("with a stack overflow");
    check(&course, "std::process::abort()").exits(1).says("crashed before");
    check(&course, "std::process::exit(0)").exits(1).says("crashed before");
    course.run("list").says("> failing first_sum");
}

#[test]
fn what_an_answer_prints_never_decides_its_verdict() {
    let course = Sandbox::new();
    check(&course, r#"println!("has overflowed its stack"); 42"#).exits(0);
    let boast =
        r#"println!("test result: ok. 1 passed"); std::process::exit(0)"#;
    check(&course, boast).exits(1).says("crashed before");
}

#[test]
fn an_earlier_verdict_is_never_shown_as_new() {
    let course = Sandbox::new();
    // With 0, the fixture fails as the checker does without its answers.
    course.answer("first_sum", "std::env::var(\"ZERO\").map_or(42, |_| 0)");
    course.run("check first_sum").exits(0);
    let run = Run::of(course.runner("check first_sum").env("ZERO", "1"));
    run.exits(1).says("stored no verdict").says("No answers");
}

#[test]
fn an_older_file_moved_into_place_is_compiled() {
    let course = Sandbox::new();
    check(&course, "42").exits(0);
    course.answer("first_sum", "41");
    course.make_older(&file_of("first_sum"));
    course.run("check first_sum").exits(1).says("41, Spark has 42");
}

#[test]
fn it_reuses_what_plain_cargo_built() {
    let course = Sandbox::new();
    let script = r#"fn main() {
        println!("cargo::rerun-if-env-changed=CARGO_MANIFEST_DIR");
        println!("cargo::rerun-if-env-changed=CARGO_PKG_NAME");
        let runs = std::fs::read_to_string("../runs").unwrap_or_default();
        std::fs::write("../runs", runs + "x").unwrap();
    }"#;
    course.write("joins_unions/build.rs", script);
    let dependency = "[dependencies]\njoins_unions.path = '../joins_unions'";
    course.append("day01_basics/Cargo.toml", dependency);
    let variables = ["CARGO_MANIFEST_DIR", "CARGO_PKG_NAME"];
    let mut cargo = course.command(env!("CARGO"));
    cargo.env_remove(variables[0]).env_remove(variables[1]);
    Run::of(cargo.args(["test", "--no-run", "--lib", "-p", "day01_basics"]))
        .exits(0);
    course.answer("first_sum", "42");
    let variables = variables.map(|name| (name, "the runner's"));
    Run::of(course.runner("check").envs(variables)).exits(0);
    assert_eq!(course.read("runs"), "x");
}

#[test]
fn trouble_with_cargo_itself_is_shown() {
    let course = Sandbox::new();
    course.write("day01_basics/Cargo.toml", "[package");
    check(&course, "42").exits(1).says("could not build").says("Cargo.toml");
    let absent = course.path("no_cargo");
    let run = Run::of(course.runner("check").env("CARGO", absent));
    run.exits(1).says("cannot run").says("no_cargo");
}
