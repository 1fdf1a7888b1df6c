//! Lets a temporary file be removed before Ctrl-C ends the process.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

struct Signals {
    /// While this is set, a signal ends the process at once.
    is_idle: Arc<AtomicBool>,
    received: Arc<AtomicUsize>,
}

static SIGNALS: LazyLock<Signals> = LazyLock::new(|| {
    let is_idle = Arc::new(AtomicBool::new(true));
    let received = Arc::new(AtomicUsize::new(0));
    for signal in [SIGINT, SIGTERM] {
        // Without a handler the work still succeeds, so a failure is ignored.
        let _ = flag::register_conditional_default(signal, is_idle.clone())
            .and_then(|_| {
                flag::register_usize(
                    signal,
                    received.clone(),
                    signal as usize,
                )
            });
    }
    Signals { is_idle, received }
});

/// Runs `work`, which should stop early once [`is_interrupted`], and only
/// then acts on a signal.
pub(crate) fn deferred<T>(work: impl FnOnce() -> T) -> T {
    SIGNALS.is_idle.store(false, SeqCst);
    let result = work();
    SIGNALS.is_idle.store(true, SeqCst);
    if let signal @ 1.. = SIGNALS.received.load(SeqCst) {
        let _ = low_level::emulate_default_handler(signal as i32);
    }
    result
}

pub(crate) fn is_interrupted() -> bool {
    SIGNALS.received.load(SeqCst) != 0
}
