//! What the user should know about a file that was read or written anyway.

use std::sync::OnceLock;

static TELL: OnceLock<fn(&str)> = OnceLock::new();

/// Sends every later note to `tell`, and not to standard error.
pub fn send_notes_to(tell: fn(&str)) {
    TELL.get_or_init(|| tell);
}

pub(crate) fn note(message: &str) {
    match TELL.get() {
        Some(tell) => tell(message),
        None => eprintln!("note: {message}"),
    }
}
