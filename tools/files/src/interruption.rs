//! Removes temporary files before Ctrl-C ends the process.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::time::Duration;
use std::{fs, thread};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

const BETWEEN_LOOKS: Duration = Duration::from_millis(20);

static TEMPORARY: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
static LISTENER: Once = Once::new();

/// While this lives, a signal removes its file or folder.
pub struct Temporary(PathBuf);

impl Temporary {
    pub fn at(path: &Path) -> Self {
        LISTENER.call_once(listen);
        temporary().push(path.to_owned());
        Self(path.to_owned())
    }
}

impl Drop for Temporary {
    /// After a signal, this blocks until the process ends. Otherwise the work
    /// would go on to report that its file is missing.
    fn drop(&mut self) {
        temporary().retain(|path| *path != self.0);
    }
}

fn temporary() -> MutexGuard<'static, Vec<PathBuf>> {
    TEMPORARY.lock().unwrap_or_else(PoisonError::into_inner)
}

fn listen() {
    let received = Arc::new(AtomicUsize::new(0));
    for signal in [SIGINT, SIGTERM] {
        // Without a handler the work still succeeds, so a failure is ignored.
        let _ =
            flag::register_usize(signal, received.clone(), signal as usize);
    }
    thread::spawn(move || {
        while received.load(SeqCst) == 0 {
            thread::sleep(BETWEEN_LOOKS);
        }
        let paths = temporary();
        paths.iter().for_each(|path| remove(path));
        let _ =
            low_level::emulate_default_handler(received.load(SeqCst) as i32);
    });
}

fn remove(path: &Path) {
    // The work goes on meanwhile, and may put a new file into a folder.
    for _ in 0..100 {
        let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
        if !path.exists() {
            return;
        }
    }
}
