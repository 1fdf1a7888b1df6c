//! Shows on a terminal that long work is under way.

use std::io::IsTerminal;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// Quick work shows nothing.
const DELAY: Duration = Duration::from_millis(700);
const TICK: Duration = Duration::from_millis(100);

static SHOWN: Mutex<Option<ProgressBar>> = Mutex::new(None);

fn shown() -> MutexGuard<'static, Option<ProgressBar>> {
    SHOWN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `work`, with a spinner that says `doing` and for how long.
pub(crate) fn during<T>(doing: &str, work: impl FnOnce() -> T) -> T {
    // The log, when it is on, already shows the stages.
    if !std::io::stderr().is_terminal()
        || tracing::enabled!(tracing::Level::WARN)
    {
        return work();
    }
    thread::scope(|scope| {
        let (_alive, ended) = mpsc::channel::<()>();
        scope.spawn(move || {
            let start = Instant::now();
            let is_running = |wait| {
                ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout)
            };
            if is_running(DELAY) {
                let style =
                    ProgressStyle::default_spinner().tick_chars("|/-\\ ");
                let spinner = ProgressBar::new_spinner().with_style(style);
                *shown() = Some(spinner.clone());
                while is_running(TICK) {
                    let seconds = start.elapsed().as_secs();
                    spinner.set_message(format!("{doing} ({seconds} s)"));
                    spinner.tick();
                }
                shown().take();
                spinner.finish_and_clear();
            }
        });
        work()
    })
}

/// Runs `print` with any spinner out of its way.
pub(crate) fn aside(print: impl FnOnce()) {
    match shown().as_ref() {
        Some(spinner) => spinner.suspend(print),
        None => print(),
    }
}
