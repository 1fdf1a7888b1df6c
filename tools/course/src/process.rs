//! A child process that is read without blocking, and ends when dropped.

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};
use std::time::Duration;

use anyhow::{Context, Result};
use protocol::{lifeline, stack};
use tempfile::NamedTempFile;

pub const BETWEEN_POLLS: Duration = Duration::from_millis(5);
/// A child that prints without end must wait once this many lines are unread.
const BUFFERED_LINES: usize = 4096;

/// How Ctrl-C arrives.
#[derive(Clone, Copy, PartialEq)]
pub enum Interrupt {
    /// The terminal signals the runner and all its descendants.
    Signal,
    /// The runner reads a key, and must stop its descendants itself.
    Key,
}

pub struct Process {
    child: Child,
    lines: Receiver<String>,
    interrupt: Interrupt,
    _lifeline: Option<NamedTempFile>,
}

/// Calls `poll` until it has a result.
pub fn wait<T>(mut poll: impl FnMut() -> Result<Option<T>>) -> Result<T> {
    loop {
        match poll()? {
            Some(result) => return Ok(result),
            None => std::thread::sleep(BETWEEN_POLLS),
        }
    }
}

impl Process {
    /// Starts cargo, whose lines are JSON and must stay whole.
    pub fn spawn(mut command: Command, interrupt: Interrupt) -> Result<Self> {
        command.stdin(Stdio::null());
        Self::start(command, interrupt, u64::MAX)
    }

    /// Starts a program that runs the learner's code. It gets large stacks,
    /// ends if the runner is killed, and has each line cut at `longest` bytes.
    pub fn spawn_answer(mut command: Command, longest: u64) -> Result<Self> {
        let lock = NamedTempFile::new()?;
        lifeline::hold(lock.as_file(), lock.path(), &mut command);
        stack::enlarge(&mut command);
        let mut process = Self::start(command, Interrupt::Signal, longest)?;
        process._lifeline = Some(lock);
        Ok(process)
    }

    fn start(
        mut command: Command,
        interrupt: Interrupt,
        longest: u64,
    ) -> Result<Self> {
        let (reader, writer) = std::io::pipe()?;
        command.stdout(writer.try_clone()?);
        command.stderr(writer);
        #[cfg(unix)]
        if interrupt == Interrupt::Key {
            std::os::unix::process::CommandExt::process_group(
                &mut command,
                0,
            );
        }
        let child = command.spawn().with_context(|| {
            format!("cannot run {}", command.get_program().display())
        })?;
        let (sender, lines) = sync_channel(BUFFERED_LINES);
        std::thread::spawn(move || {
            let mut reader = BufReader::new(reader);
            std::iter::from_fn(|| next_line(&mut reader, longest))
                .try_for_each(|line| sender.send(line))
        });
        Ok(Self { child, lines, interrupt, _lifeline: None })
    }

    /// Hands over new lines of output. The status comes after the last.
    pub fn poll(
        &mut self,
        mut take: impl FnMut(String),
    ) -> Result<Option<ExitStatus>> {
        for _ in 0..BUFFERED_LINES {
            match self.lines.try_recv() {
                Ok(line) => take(line),
                Err(TryRecvError::Empty) => break,
                Err(TryRecvError::Disconnected) => {
                    return Ok(self.child.try_wait()?);
                }
            }
        }
        Ok(None)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if !matches!(self.child.try_wait(), Ok(None)) {
            return;
        }
        // Killing cargo alone would leave its compilers running.
        if self.interrupt == Interrupt::Key {
            let _ = kill_descendants(self.child.id()).output();
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn next_line(reader: &mut impl BufRead, longest: u64) -> Option<String> {
    let mut bytes = Vec::new();
    reader.by_ref().take(longest).read_until(b'\n', &mut bytes).ok()?;
    let is_cut =
        *bytes.last()? != b'\n' && reader.skip_until(b'\n').ok()? > 1;
    let more = if is_cut { " (and more)" } else { "" };
    Some(format!("{}{more}", String::from_utf8_lossy(&bytes).trim_end()))
}

fn kill_descendants(id: u32) -> Command {
    let mut command =
        Command::new(if cfg!(windows) { "taskkill" } else { "sh" });
    if cfg!(windows) {
        command.args(["/T", "/F", "/PID", &id.to_string()]);
    } else {
        command.args(["-c", &format!("kill -s TERM -- -{id}")]);
    }
    command
}
