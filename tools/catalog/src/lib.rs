//! What the runner and the checker both know about the exercises: their
//! order, tasks, recorded answers and starters, how two answers are
//! compared, and the learner's progress.
//! It does not link Polars, so the runner starts at once.

mod answers;
mod cells;
mod difference;
mod exercise;
mod helpers;
pub mod lifeline;
mod list;
mod port;
pub mod progress;
mod regions;
pub mod stack;
mod starter;
mod table;
mod types;

pub use answers::{Answer, DataSet, recorded};
pub use cells::spell;
pub use difference::describe;
pub use exercise::{Exercise, Rule, Task};
pub use helpers::{Helpers, digest};
pub use list::{LESSONS, every_exercise, exercises_of};
pub use port::{PORT_VERSION, PORTS, Port, every_port, is_rust_name};
pub use regions::hold_regions;
pub use table::{Content, Table, grid};
pub use types::{head_and_arguments, in_polars};
