//! What the runner and the checker both know about the exercises: their
//! order, tasks, recorded answers and starters,
//! and the learner's progress.
//! It does not link Polars, so the runner starts at once.

mod answers;
mod exercise;
mod helpers;
mod list;
mod port;
mod starter;
pub mod text_file;

pub use answers::recorded;
pub use exercise::{Exercise, Rule, Task};
pub use helpers::{Helpers, Mentions, UsedFile, digest, files_used};
pub use list::{LESSONS, every_exercise, exercises_of};
pub use port::{PORT_VERSION, PORTS, Port, every_port, is_rust_name};
