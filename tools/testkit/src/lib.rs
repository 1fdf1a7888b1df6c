//! Tests a lesson from the outside: runs its binary in an empty folder and
//! looks at what it prints and writes.

mod answers;
mod lesson;
mod listing;
mod preparation;
mod readme;
mod rows;
mod sandbox;
mod shown_calls;
mod teaching;
#[cfg(target_os = "linux")]
mod terminal;

pub use lesson::Lesson;
pub use rows::Rows;
pub use sandbox::{Run, Sandbox};
pub use serde_json::{Value, json};
