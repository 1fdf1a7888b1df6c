//! An exercise as it was compiled.

use crate::check::{Check, Solver};

/// One line of [`crate::exercises!`].
#[derive(Clone, Copy)]
pub struct CompiledExercise {
    pub name: &'static str,
    /// The file as it was compiled, which may have been saved again since.
    pub source: &'static [u8],
    pub learner: Solver,
    pub model: Solver,
    pub check: fn() -> Check,
}
