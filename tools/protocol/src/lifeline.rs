//! Ends an answer's program when the runner is gone, however it went.
//!
//! The runner locks a file, and the program waits for that lock. Linux, macOS
//! and Windows all release the locks of a process that ends or is killed.

use std::fs::File;
use std::path::Path;
use std::process::Command;

const VARIABLE: &str = "COURSE_LIFELINE";

/// The runner's half. `program` runs for as long as `file` stays open.
pub fn hold(file: &File, path: &Path, program: &mut Command) {
    // Where files cannot be locked, a check must still run.
    if file.try_lock().is_ok() {
        program.env(VARIABLE, path);
    }
}

/// The program's half. It does nothing unless the runner started the program.
pub fn end_with_runner() {
    let Some(path) = std::env::var_os(VARIABLE) else { return };
    std::thread::spawn(move || {
        if File::open(&path).and_then(|file| file.lock_shared()).is_ok() {
            let _ = std::fs::remove_file(path);
            std::process::exit(1);
        }
    });
}
