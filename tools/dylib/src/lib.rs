//! Polars and the checker, linked once into a shared library. A test that
//! names this crate leaves them out of its own binary, which is most of the
//! time to link it.
//!
//! Only tests use it, and only on Linux. Windows allows a
//! library far fewer symbols than Polars has, and an installed lesson must
//! run without it. It holds the same compiled Polars that the lessons link.

#[cfg(target_os = "linux")]
use {checker as _, polars as _};
