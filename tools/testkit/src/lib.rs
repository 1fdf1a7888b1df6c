//! Tests a lesson from the outside: runs its binary in an empty folder and
//! looks at what it prints and writes.

mod answers;
mod lesson;
mod listing;
mod readme;
mod rows;
mod sandbox;
mod walkthrough;

pub use lesson::Lesson;
pub use rows::Rows;
pub use sandbox::{Run, Sandbox};
pub use serde_json::{Value, json};
