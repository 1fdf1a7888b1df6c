//! The job's command line.

use std::process::ExitCode;
use std::str::FromStr;

use crate::files::Result;

/// Polars plans a query by recursion. A job of some hundred steps overflows
/// the stack that a thread gets by default, which is 1 MB on Windows.
const STACK_BYTES: usize = 256 << 20;

/// Runs the `job` if there is one argument for each word of `usage`.
pub fn run(
    name: &str,
    usage: &str,
    job: fn(&[String]) -> Result<()>,
) -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if arguments.len() != usage.split_whitespace().count() {
        eprintln!("error: usage: {name} {usage}");
        return ExitCode::FAILURE;
    }
    let report = move || match job(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    };
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    let thread = thread.spawn(report).expect("cannot start a thread");
    thread.join().unwrap_or(ExitCode::FAILURE)
}

/// The `text` that was given for the parameter `name`, as the job's type.
#[allow(dead_code, reason = "a job may have no such parameter")]
pub fn parsed<T: FromStr>(name: &str, wanted: &str, text: &str) -> Result<T> {
    let fault = || format!("{name} must be {wanted}, and {text:?} is not");
    text.parse().map_err(|_| fault().into())
}
