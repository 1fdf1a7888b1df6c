//! Runs the mutants that `src/trial.rs` has written out.

#![allow(warnings)]

mod overlook;

#[cfg(target_os = "linux")]
use dylib as _;

include!(env!("MUTANTS_FILE"));
