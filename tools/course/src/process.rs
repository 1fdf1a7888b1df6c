//! A child process that is read without blocking, and ends when dropped.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};

use anyhow::{Context, Result};

/// Bounds the memory, and the work of one poll, if a child prints endlessly.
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
}

impl Process {
    pub fn spawn(mut command: Command, interrupt: Interrupt) -> Result<Self> {
        let (reader, writer) = std::io::pipe()?;
        command.stdin(Stdio::null()).stdout(writer.try_clone()?);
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
            (BufReader::new(reader).split(b'\n').map_while(Result::ok))
                .map(|line| String::from_utf8_lossy(&line).trim_end().into())
                .try_for_each(|line| sender.send(line))
        });
        Ok(Self { child, lines, interrupt })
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
