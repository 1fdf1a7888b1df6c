//! Polars and the checker, linked once into a shared library. A test that
//! names this crate leaves them out of its own binary, which is most of the
//! time to link it.
//!
//! Only tests use it, and only on Linux with glibc. Rust builds no such library
//! for musl, and Windows allows one far fewer symbols than Polars has. It holds
//! the same compiled Polars that the lessons link.

use {checker as _, polars as _};
