//! Runs the runner as a learner does, in a small course without Polars.

mod book;
mod check;
mod commands;
mod endless;
mod helpers;
#[cfg(unix)]
mod port_command;
mod port_outputs;
mod ports;
mod progress;
mod quiz;
mod real_course;
mod rustc_replay;
mod sandbox;
mod update;
mod watch;
