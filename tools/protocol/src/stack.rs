//! The stack of every thread in a program that runs an answer.
//!
//! Polars plans and runs a query by recursion, and a debug build has large
//! frames. It also does so on threads of its own, such as for each side of a
//! join. Their size can only be set from outside, before the program starts.

use std::process::Command;

pub const BYTES: usize = 64 << 20;
const VARIABLE: &str = "RUST_MIN_STACK";

/// Whether this process's new threads get [`BYTES`] or more.
pub fn is_large() -> bool {
    let asked = std::env::var(VARIABLE).ok().and_then(|n| n.parse().ok());
    asked.is_some_and(|bytes: usize| bytes >= BYTES)
}

/// Gives the threads of `program` at least [`BYTES`].
pub fn enlarge(program: &mut Command) -> &mut Command {
    if !is_large() {
        program.env(VARIABLE, BYTES.to_string());
    }
    program
}
