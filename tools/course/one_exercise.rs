//! One exercise by itself, so that a broken exercise holds up no other.
//! `cargo course` writes the `main` that is included below.
//!
//! Each lesson lists this file as an example, not as a test. Before it builds
//! a test, cargo also links the lesson's program, which no exercise needs.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use dylib as _;

include!(env!("COURSE_PROGRAM"));
