//! The command line and the walkthrough that every lesson has. Lessons reach
//! it through `shared`, which adds the course's tables and recipes.

mod agreement;
mod cli;
mod deliver;
mod display;
mod excerpt;
mod failure;
mod file_flags;
mod given;
mod in_folder;
mod inputs;
mod listing;
mod logging;
mod narration;
mod outline;
mod overview;
mod pieces;
mod plans;
mod progress;
mod run;
mod schemas;
mod stage;
mod step;
mod table;

pub use agreement::same_rows;
pub use failure::report;
pub use file_flags::FileFlags;
pub use files::{Kind, Shape};
pub use given::InputFlags;
pub use in_folder::in_folder;
pub use inputs::{Inputs, bundled};
pub use logging::warn;
pub use outline::Outline;
pub use run::run;
pub use schemas::table_named;
pub use stage::{is_explaining, stage, stages};
pub use step::{Query, Step, Views};
pub use table::{Bundled, Table, declare};
