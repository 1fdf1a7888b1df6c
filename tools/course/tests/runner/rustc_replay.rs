//! The real compiler and a shared library, under both of cargo's build layouts.

#![cfg(all(target_os = "linux", target_env = "gnu"))]

use std::process::Command;

use crate::sandbox::{Run, Sandbox, code, file_of};
use crate::watch::Watching;

const LESSON: &str = "day01_basics/Cargo.toml";
const LIBRARY: &str = "tiny/src/lib.rs";

/// Its first lesson links a shared library, and its cargo counts its calls.
fn course() -> Sandbox {
    let course = Sandbox::new();
    course.append("Cargo.toml", "exclude = ['tiny']");
    course.append(LESSON, "[dev-dependencies]\ntiny.path = '../tiny'");
    let manifest = "package.name = 'tiny'\nlib.crate-type = ['dylib']";
    course.write("tiny/Cargo.toml", manifest);
    course.write(LIBRARY, &code("number", "30"));
    course.answer("first_sum", "tiny::number()");
    let script = format!("echo >> calls; exec '{}' \"$@\"", env!("CARGO"));
    course.write_script("cargo", &script);
    course
}

fn runner(course: &Sandbox, arguments: &str, new_layout: bool) -> Command {
    let mut runner = course.runner(arguments);
    runner.env("CARGO", course.path("cargo")).env("RUSTC_BOOTSTRAP", "1");
    runner.env("CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT", new_layout.to_string());
    runner
}

#[test]
fn a_save_skips_cargo_unless_more_than_an_answer_has_changed() {
    for new_layout in [false, true] {
        let course = course();
        let runner = |arguments| runner(&course, arguments, new_layout);
        // Cargo then has nothing to compile when `watch` starts.
        Run::of(&mut runner("check")).exits(1).says("30, Spark has 42");
        let watching = Watching::of(runner("watch"));
        watching.until("30, Spark has 42");
        let save = |body: &str, verdict: &str, needs_cargo: bool| {
            course.write("calls", "");
            course.answer("first_sum", body);
            let text = watching.until(verdict);
            assert_eq!(
                !course.read("calls").is_empty(),
                needs_cargo,
                "{text}"
            );
        };
        save("tiny::number() + 1", "31, Spark has 42", false);
        save("nonsense", "error[E0425]", false);
        save(r#"env!("CARGO_PKG_NAME").len() as u32"#, "12, Spark", false);

        course.write(LIBRARY, &code("number", "20"));
        save("tiny::number() + 2", "22, Spark has 42", true);
        save("tiny::number() + 3", "23, Spark has 42", false);
        course.append(LESSON, "[lints.rust]\nunsafe_code = 'forbid'");
        save("unsafe { 42 }", "`unsafe` block", true);
        let flag = "build.rustflags = ['-Coverflow-checks=no']";
        course.write(".cargo/config.toml", flag);
        save("tiny::number() + u32::MAX", "19, Spark has 42", true);
        save("tiny::number() + 4", "24, Spark has 42", false);
        drop(watching);

        // What cargo built is still its own, and is found without its help.
        course.answer("first_sum", "tiny::number() + 22");
        course.make_older(&file_of("first_sum"));
        Run::of(&mut runner("run first_sum")).exits(0).says("42 []");
        let mut by_hand = runner("check first_sum");
        by_hand.env_remove("CARGO").env_remove("LD_LIBRARY_PATH");
        Run::of(&mut by_hand).exits(0);
        let old_layouts_copy = course.path("target/debug/deps/libtiny.so");
        assert!(!new_layout || !old_layouts_copy.exists());
    }
}
