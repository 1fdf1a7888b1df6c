//! Turns whatever went wrong into one message and an exit code.

use std::io::{self, Write};
use std::process::ExitCode;
use std::{panic, thread};

use anyhow::{Error, Result, anyhow};
use polars::prelude::PolarsError;

/// Polars plans a query by recursion, in large frames.
const STACK_BYTES: usize = 64 << 20;

pub(crate) const UNEXPLAINED: &str = "Polars stopped on a damaged file, or on a \
    type or an operation that it does not support. Export the file again, or \
    leave out columns until it runs. --log debug shows where it stopped";

/// Runs `work` and reports its failure. Polars panics on some queries that it
/// does not support, so a panic is reported like any other failure.
pub fn report(work: impl FnOnce() -> Result<()> + Send) -> ExitCode {
    panic::set_hook(Box::new(|details| tracing::debug!("{details}")));
    let outcome = thread::scope(|scope| {
        match thread_with_large_stack().spawn_scoped(scope, work) {
            Ok(worker) => worker.join(),
            Err(error) => Ok(Err(error.into())),
        }
    });
    let outcome = outcome.unwrap_or_else(|_| Err(anyhow!(UNEXPLAINED)));
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if reader_left(&error) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {}", describe(&error));
            ExitCode::FAILURE
        }
    }
}

pub(crate) fn thread_with_large_stack() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

/// None if `work` panics, so that the caller can say on what.
pub(crate) fn without_panic<T>(work: impl FnOnce() -> T) -> Option<T> {
    panic::catch_unwind(panic::AssertUnwindSafe(work)).ok()
}

/// Whether the output went to something like `head`, which has seen enough.
fn reader_left(error: &Error) -> bool {
    (error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>()))
        .any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

pub(crate) fn describe(error: &Error) -> String {
    let mut causes = Vec::new();
    for cause in error.chain() {
        if let Some(error) = cause.downcast_ref::<PolarsError>() {
            // Its text already holds that of its own causes.
            causes.push(describe_polars(&error.to_string()));
            break;
        }
        causes.push(cause.to_string());
    }
    causes.join(": ")
}

fn describe_polars(message: &str) -> String {
    let signs = ["conversion from `i128` to `i64`", "overflows 64 bits"];
    if signs.iter().any(|sign| message.contains(sign)) {
        return "a sum or difference overflows 64 bits, which Spark refuses \
                too. Use a larger unit, or write the numbers with a decimal \
                point to compute them as floats"
            .to_owned();
    }
    // `sql` tells its columns apart by a number, as in 'qty#3'.
    let headline = errors::headline(message);
    let quotes = ['\'', '`', '"'];
    let mut plain = String::new();
    for piece in headline.split_inclusive(quotes) {
        let (name, rest) = piece.rsplit_once('#').unwrap_or((piece, ""));
        let quote = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        match quote != rest && quote.starts_with(quotes) {
            true => plain.extend([name, quote]),
            false => plain += piece,
        }
    }
    match plain != headline && plain.starts_with("conversion from") {
        true => format!(
            "{plain}. Polars casts every row, even one that CASE skips. \
             Write TRY_CAST to get null there"
        ),
        false => plain,
    }
}
