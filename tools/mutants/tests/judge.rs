//! Runs the mutants that `src/judging.rs` has written out.

#![allow(warnings)]

mod overlook;

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use dylib as _;

include!(env!("MUTANTS_FILE"));
