//! What the runner and the checker agree on: how a program that checks an
//! answer is started and ended, and how its verdict is stored.

pub mod lifeline;
pub mod progress;
pub mod stack;
