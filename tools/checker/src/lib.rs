//! Runs a lesson's exercises as tests, against answers recorded from Spark.

mod attempt;
mod check;
mod compiled;
mod cures;
mod diagnosis;
mod habits;
mod harness;
mod inputs;
mod judge;
#[doc(hidden)]
pub mod mutants;
mod own_file;
pub mod plan;
mod plan_edits;
mod pointer;
mod port;
mod report;
mod second_run;
mod self_test;
mod show;
mod source;
mod start;
mod two_faults;
mod verdict;

#[cfg(all(test, target_os = "linux", target_env = "gnu"))]
use dylib as _;

pub use check::Check;
pub use inputs::{Argument, Inputs};
// The macros below call these.
#[doc(hidden)]
pub use {
    compiled::CompiledExercise,
    harness::run,
    report::{check_and_report, check_outputs_and_report},
    show::{show, show_outputs, show_scratch},
};

/// A lesson's exercises, in order, each with its parameters. It declares
/// `exercises/NAME.rs`, `solutions/NAME.rs` and `checks/NAME.rs` as modules,
/// and a `main` that tests them.
#[macro_export]
macro_rules! exercises {
    ($($name:ident($($parameter:ident: $type:ty),* $(,)?)),* $(,)?) => {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        use dylib as _;

        // A starter uses neither its parameters nor its imports.
        #[allow(unused_imports, unused_variables)]
        #[path = "../exercises"]
        mod exercises {
            $(pub mod $name;)*
        }

        #[path = "../solutions"]
        mod solutions {
            $(pub mod $name;)*
        }

        #[path = "../checks"]
        mod checks {
            $(pub mod $name;)*
        }

        fn main() -> std::process::ExitCode {
            $crate::run(env!("CARGO_PKG_NAME"), &[$($crate::CompiledExercise {
                name: stringify!($name),
                source: include_bytes!(
                    concat!("../exercises/", stringify!($name), ".rs")
                ),
                learner: |inputs| inputs.rows(exercises::$name::$name(
                    $(inputs.get(stringify!($parameter))?),*
                )),
                model: |inputs| inputs.rows(solutions::$name::$name(
                    $(inputs.get(stringify!($parameter))?),*
                )),
                check: checks::$name::check,
            }),*])
        }
    };
}

/// The `main` of a program that holds one exercise, for the runner.
#[doc(hidden)]
#[macro_export]
macro_rules! one_exercise {
    (check $place:expr, $file:literal, $check:expr, $($call:tt)*) => {
        fn main() -> std::process::ExitCode {
            let learner = $crate::one_exercise!(@call $($call)*);
            let source = include_bytes!($file);
            $crate::check_and_report($place, source, learner, $check)
        }
    };
    (show $place:expr, $file:literal, $check:expr, $($call:tt)*) => {
        fn main() -> std::process::ExitCode {
            $crate::show($place, $crate::one_exercise!(@call $($call)*), $check)
        }
    };
    (check_outputs $place:expr, $file:literal, $($calls:tt)*) => {
        fn main() -> std::process::ExitCode {
            $crate::check_outputs_and_report(
                $place,
                include_bytes!($file),
                $crate::one_exercise!(@calls $($calls)*),
            )
        }
    };
    (show_outputs $place:expr, $file:literal, $($calls:tt)*) => {
        fn main() -> std::process::ExitCode {
            $crate::show_outputs($place, $crate::one_exercise!(@calls $($calls)*))
        }
    };
    (scratch $tables:expr, $($call:tt)*) => {
        fn main() -> std::process::ExitCode {
            $crate::show_scratch(&$tables, $crate::one_exercise!(@call $($call)*))
        }
    };
    (@calls $port:ident, $($name:ident($($parameter:literal),*)),*) => {
        &[$((
            stringify!($name),
            |inputs: &$crate::Inputs| {
                inputs.rows(exercises::$port::$name($(inputs.get($parameter)?),*))
            },
        )),*]
    };
    (@call $name:ident($($parameter:literal),*)) => {
        |inputs: &$crate::Inputs| {
            inputs.rows(exercises::$name::$name($(inputs.get($parameter)?),*))
        }
    };
}
