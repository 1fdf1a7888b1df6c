//! The top-level items of a Rust or Python source, as they are written.
//! Walkthroughs, starters and exports quote code through this crate.

mod item;
pub mod python;
pub mod rust;

pub use item::{Function, Item, Kind, Parameter, used_by};
