//! The questions of `LESSON/quiz.toml`: what does this Polars give, and is that
//! Spark's answer? The runner asks them, and the book shows them.
//!
//! Nothing here runs Polars or Spark. The guide's test runs each question's
//! Polars, and the oracle records Spark's answer.

mod memory;
mod outcome;
mod page;
mod question;
mod sitting;

pub use outcome::{Outcome, side_by_side};
pub use page::page;
pub use question::{Code, LETTERS, Question, questions};
pub use sitting::{Sitting, Turn};
