//! The exercises: their order, tasks, starters and recorded answers, and the
//! user's ports. It does not link Polars, so the runner starts at once.

mod answers;
mod cache;
mod coverage;
mod example;
mod exercise;
mod functions;
mod helpers;
mod lesson;
mod list;
mod port;
mod port_outline;
pub mod progress;
mod starter;
mod task;
pub mod text_file;

pub use answers::recorded;
pub use coverage::Coverage;
pub use excerpts::Parameter;
pub use exercise::{Exercise, PORTS};
pub use functions::Function;
pub use helpers::{Helpers, Mentions, UsedFile, digest, files_used};
pub use lesson::{LESSONS, Lesson};
pub use list::{every_exercise, every_port, exercises_of};
pub use port::{IGNORED_COLUMN, PORT_VERSION, Port, is_rust_name};
pub use port_outline::{Output, Param, ParamType, PortOutline};
pub use task::{Rule, Task};

// These were released from this crate, before they had crates of their own.
#[doc(hidden)]
pub use compare::{
    Answer, Content, DataSet, Table, describe, grid, head_and_arguments,
    in_polars, spell,
};
#[doc(hidden)]
pub use regions::keep_current as hold_regions;

/// The file, in the course's folder, in which a learner tries things out.
pub const SCRATCH_FILE: &str = "scratch.rs";
