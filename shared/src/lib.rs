//! What the lessons have in common: the bundled [`tables`], the [`recipes`]
//! that make Polars answer as Spark does, and one command line, [`Lesson`].

mod agreement;
mod cli;
mod display;
mod excerpt;
mod failure;
mod files;
mod inputs;
mod lesson;
mod logging;
mod progress;
pub mod recipes;
mod stage;
mod step;
mod table;
pub mod tables;
mod walkthrough;

pub use agreement::same_rows;
pub use lesson::Lesson;
pub use logging::warn;
pub use stage::{is_explaining, stage, stages};
pub use step::{Query, Step, Views};
pub use table::Table;
