//! Builds a saved exercise without cargo, which is half of the wait.
//!
//! Cargo builds the first exercise of a lesson, and says how it called the
//! compiler. Later saves make that call themselves. Whenever that fails, cargo
//! builds again, so every error that the learner sees is cargo's.

use std::cell::{Cell, RefCell};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use anyhow::Result;
use walkdir::WalkDir;

use crate::compile::{
    Build, Built, SHARED_LIBRARY, Way, is_beside_library, without_runner,
};
use crate::entry::Entry;
use crate::process::{Interrupt, Process};

/// What cargo did last, kept from one save to the next.
#[derive(Default)]
pub struct Shortcut {
    way: RefCell<Option<Way>>,
    cannot_link: Cell<bool>,
}

/// A build that takes the shortcut if it can.
pub struct Rebuild<'a> {
    shortcut: Option<&'a Shortcut>,
    entry: Entry,
    interrupt: Interrupt,
    by: By,
}

enum By {
    Compiler(Process, PathBuf),
    Cargo(Box<Build>),
}

impl Shortcut {
    fn call_for(&self, entry: &Entry) -> Option<(Command, PathBuf)> {
        let way = self.way.borrow();
        let way = way.as_ref().filter(|way| {
            way.package == entry.package && !has_changed(way)
        })?;
        let program = way.program.with_file_name(entry.path.file_stem()?);
        let (compiler, arguments) = way.call.split_first()?;
        let mut command = Command::new(compiler);
        without_runner(&mut command)
            .current_dir(&entry.root)
            .env("COURSE_ENTRY", &entry.path)
            .args(adapted(arguments))
            .arg("-o")
            .arg(&program);
        if leaves_library_out(&program) {
            command.arg(format!(
                "-Clink-arg=-Wl,--unresolved-symbols=ignore-all,\
                 --remap-inputs=*/{SHARED_LIBRARY}=/dev/null"
            ));
        }
        Some((command, program))
    }
}

/// The linker would read half a million names from the library, only to note
/// that a few exist. The loader finds those anyway. Rust's own linker, which
/// knows the flags, is the default on x86-64 alone.
fn leaves_library_out(program: &Path) -> bool {
    cfg!(target_arch = "x86_64") && is_beside_library(program)
}

/// Cargo's arguments, less those that name its own files. The incremental
/// cache goes too: beside Polars it costs more to check than it saves.
fn adapted(arguments: &[String]) -> Vec<&String> {
    let (mut kept, mut rest) = (Vec::new(), arguments);
    while let [flag, after @ ..] = rest {
        let sets = |option| {
            flag == "-C"
                && after.first().is_some_and(|v| v.starts_with(option))
        };
        if flag == "--out-dir"
            || sets("incremental=")
            || sets("extra-filename=")
        {
            rest = after.get(1..).unwrap_or_default();
        } else {
            kept.extend(Some(flag).filter(|f| !f.starts_with("--emit=")));
            rest = after;
        }
    }
    kept
}

/// Whether cargo might now have more to do than the exercise.
fn has_changed(way: &Way) -> bool {
    way.sources.iter().flat_map(WalkDir::new).flatten().any(|file| {
        let time = file.metadata().ok().and_then(|m| m.modified().ok());
        time.is_none_or(|time| time >= way.began)
    })
}

impl<'a> Rebuild<'a> {
    pub fn start(
        entry: Entry,
        interrupt: Interrupt,
        shortcut: Option<&'a Shortcut>,
    ) -> Result<Self> {
        let shortcut = shortcut
            .filter(|s| cfg!(target_os = "linux") && !s.cannot_link.get());
        let direct = shortcut.and_then(|s| s.call_for(&entry)).and_then(
            |(call, program)| {
                let compiler = Process::spawn(call, interrupt).ok()?;
                Some(By::Compiler(compiler, program))
            },
        );
        let by = match direct {
            Some(by) => by,
            None => by_cargo(&entry, interrupt, shortcut.is_some())?,
        };
        Ok(Self { shortcut, entry, interrupt, by })
    }

    /// Cargo, on the other hand, may be minutes into Polars.
    pub fn is_brief(&self) -> bool {
        matches!(self.by, By::Compiler(..))
    }

    pub fn status(&self) -> String {
        match &self.by {
            By::Compiler(..) => "Compiling".to_owned(),
            By::Cargo(build) => build.status(),
        }
    }

    pub fn poll(&mut self) -> Result<Option<Built>> {
        match &mut self.by {
            By::Cargo(build) => {
                let built = build.poll()?;
                if let (Some(shortcut), Some(Built::Program(program))) =
                    (self.shortcut, &built)
                {
                    shortcut.way.replace(build.way_to(program));
                }
                Ok(built)
            }
            By::Compiler(compiler, program) => {
                let status = compiler.poll(|line| {
                    if let Some(shortcut) = self.shortcut
                        && line.contains(r#""message":"linking with "#)
                    {
                        shortcut.cannot_link.set(true);
                    }
                })?;
                match status {
                    Some(status) if status.success() => {
                        return Ok(Some(Built::Program(program.clone())));
                    }
                    Some(_) => {
                        self.by =
                            by_cargo(&self.entry, self.interrupt, true)?;
                    }
                    None => {}
                }
                Ok(None)
            }
        }
    }
}

fn by_cargo(entry: &Entry, interrupt: Interrupt, learn: bool) -> Result<By> {
    if learn {
        // Cargo shows the call only if it has to make it.
        let file = File::options().write(true).open(&entry.path)?;
        file.set_modified(SystemTime::now())?;
    }
    Ok(By::Cargo(Box::new(Build::start(entry, interrupt)?)))
}
