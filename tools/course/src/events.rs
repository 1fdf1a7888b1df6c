//! What `watch` waits for: saved files and pressed keys.

use std::collections::BTreeSet;
use std::io::IsTerminal;
use std::path::PathBuf;
use std::sync::mpsc::Sender;

use console::{Key, Term};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use crate::course::Course;

pub enum Event {
    /// Something happened to the file of the exercise at this position.
    Changed(usize),
    Hint,
    List,
    More,
    Run,
    Skip,
    Quit,
}

/// Watches folders, not files, because many editors save by renaming a new
/// file over the old. Events stop when the result is dropped.
pub fn send_saves(
    course: &Course,
    events: Sender<Event>,
) -> notify::Result<RecommendedWatcher> {
    let paths: Vec<_> = course.exercises.iter().map(|e| e.path()).collect();
    let folders: BTreeSet<_> =
        paths.iter().filter_map(|p| Some(p.parent()?.to_owned())).collect();
    let forward = move |event: notify::Result<notify::Event>| {
        let Some(event) = event.ok().filter(|e| !e.kind.is_access()) else {
            return;
        };
        for changed in &event.paths {
            // Only the ends of the paths are compared, as the event may name
            // the course's folder through a link.
            let is_it = |path: &PathBuf| {
                path.iter().rev().take(3).eq(changed.iter().rev().take(3))
            };
            let same_name =
                |path: &PathBuf| path.file_name() == changed.file_name();
            if let Some(n) = paths
                .iter()
                .position(is_it)
                .or(paths.iter().position(same_name))
            {
                let _ = events.send(Event::Changed(n));
            }
        }
    };
    let mut watcher = notify::recommended_watcher(forward)?;
    for folder in folders {
        watcher.watch(&folder, RecursiveMode::NonRecursive)?;
    }
    Ok(watcher)
}

/// Reads keys if there is a terminal, and says whether there is.
///
/// The terminal is in raw mode until [`Event::Quit`] is sent. If the caller
/// exits before that, the user's shell no longer echoes what they type.
pub fn send_keys(events: Sender<Event>) -> bool {
    let terminal = Term::stdout();
    if !terminal.is_term() || !std::io::stdin().is_terminal() {
        return false;
    }
    std::thread::spawn(move || {
        loop {
            let event = match terminal.read_key_raw() {
                Ok(Key::Char('h' | 'H')) => Event::Hint,
                Ok(Key::Char('l' | 'L')) => Event::List,
                Ok(Key::Char('m' | 'M')) => Event::More,
                Ok(Key::Char('r' | 'R')) => Event::Run,
                Ok(Key::Char('s' | 'S')) => Event::Skip,
                Ok(Key::Char('q' | 'Q' | '\u{3}') | Key::CtrlC) | Err(_) => {
                    return events.send(Event::Quit);
                }
                Ok(_) => continue,
            };
            events.send(event)?;
        }
    });
    true
}
