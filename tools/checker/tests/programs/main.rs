//! Runs the programs that the checker makes of an answer. With `ANSWER` set,
//! this test is itself such a program.

mod answers;
mod course;
mod long_queries;
mod own_files;
mod ports;
mod released;
mod verdicts;

use std::process::ExitCode;

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use dylib as _;
use libtest_mimic::{Arguments, Trial};

type Test = (&'static str, fn());

fn main() -> ExitCode {
    if let Ok(asked) = std::env::var(answers::VARIABLE) {
        return answers::main(&asked);
    }
    let all = [
        long_queries::ALL,
        own_files::ALL,
        ports::ALL,
        released::ALL,
        verdicts::ALL,
    ]
    .concat();
    let trials = all.into_iter().map(|(name, test): Test| {
        Trial::test(name, move || {
            test();
            Ok(())
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}

#[macro_export]
macro_rules! tests {
    ($($test:ident),* $(,)?) => {
        pub const ALL: &[$crate::Test] = &[$((stringify!($test), $test)),*];
    };
}
