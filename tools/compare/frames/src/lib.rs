//! Turns recorded tables into Polars frames and files, and back.

mod convert;
mod folder;
mod replay;

pub use convert::{to_frame, to_table};
pub use folder::{Made, OUTPUT, lay_out, left_in};
pub use replay::{Given, assert_sparks_answers};
