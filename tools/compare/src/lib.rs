//! Two tables, and how they differ.
//!
//! Whatever needs Polars is in the crate in `frames/`. It is not a feature of
//! this one, because cargo would then turn it on for the whole workspace, and
//! programs that only read recorded tables would link Polars too.

mod cells;
mod data_set;
mod difference;
mod escape;
mod table;
mod types;

pub use cells::{same_float, spell};
pub use data_set::{Answer, DataSet};
pub use difference::describe;
pub use escape::{escaped, is_direction_mark};
pub use table::{Content, Table, grid};
pub use types::{head_and_arguments, in_polars};
