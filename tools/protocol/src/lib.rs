//! What the runner and the checker agree on: how a program that checks an
//! answer is built, started and ended, and how its verdict is reported.

pub mod cargo;
pub mod lifeline;
pub mod report;
pub mod stack;
