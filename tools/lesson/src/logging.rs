//! Logs go to standard error, at the level of `--log` or `RUST_LOG`.

use std::collections::BTreeSet;
use std::io::Write;
use std::sync::Mutex;

use clap::ValueEnum;
use tracing_subscriber::filter::{LevelFilter, Targets};
use tracing_subscriber::prelude::*;

use crate::progress;

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Level {
    Error,
    Warn,
    Info,
    Debug,
}

pub(crate) fn start(level: Option<Level>) {
    let everywhere = |level| Targets::new().with_default(level);
    let filter = match level {
        Some(Level::Error) => everywhere(LevelFilter::ERROR),
        Some(Level::Warn) => everywhere(LevelFilter::WARN),
        Some(Level::Info) => everywhere(LevelFilter::INFO),
        Some(Level::Debug) => everywhere(LevelFilter::DEBUG),
        None => from_environment().unwrap_or(everywhere(LevelFilter::ERROR)),
    };
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(std::io::stderr)
        .log_internal_errors(false)
        .with_target(false)
        .without_time();
    tracing_subscriber::registry().with(lines).with(filter).init();
    files::send_notes_to(note);
    // Polars would print its warnings whatever the level.
    polars::error::set_warning_function(|text, _| tracing::warn!("{text}"));
}

fn from_environment() -> Option<Targets> {
    let setting = std::env::var("RUST_LOG").ok()?;
    let ignore = |error: &_| note(&format!("RUST_LOG is ignored: {error}"));
    setting.parse().inspect_err(ignore).ok()
}

/// Tells the user something, once, whatever the log level.
pub(crate) fn note(message: &str) {
    say(format!("note: {message}"));
}

/// Warns on standard error, once, whatever the log level.
pub fn warn(message: &str) {
    say(format!("warning: {message}"));
}

fn say(line: String) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SAID.lock().is_ok_and(|mut said| said.insert(line.clone())) {
        progress::aside(|| {
            // With standard error closed there is nobody left to tell.
            let _ = writeln!(std::io::stderr(), "{line}");
        });
    }
}
