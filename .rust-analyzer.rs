//! Gives your editor completion in `scratch.rs` and in your ports. Only
//! rust-analyzer reads this file, so the two modules may be missing or broken.
//!
//! It is the example `editor` of `tools/ports`, and so has the crates that a
//! port may use. It must lie in this folder: rust-analyzer follows a `mod` only
//! to files below a package or a target.

#[rustfmt::skip]
mod scratch;

#[rustfmt::skip]
#[path = ".course/ports_for_editor.rs"]
mod ports;

use self::ports::exercises;

fn main() {}
