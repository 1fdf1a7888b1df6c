//! What the runner and the checker both know about the exercises: their
//! order, tasks, recorded answers and starters, and the learner's progress.
//! It does not link Polars, so the runner starts at once.

mod answers;
mod exercise;
mod list;
pub mod progress;
mod regions;
mod starter;
mod table;

pub use answers::{Answer, DataSet};
pub use exercise::{Exercise, Rule, Task};
pub use list::{LESSONS, every_exercise, exercises_of};
pub use regions::hold_regions;
pub use table::{Table, grid, spell};
