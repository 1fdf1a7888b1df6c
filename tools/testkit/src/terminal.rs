//! Reads a walkthrough on a pseudo-terminal, which util-linux's `script` opens.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use crate::{Lesson, Sandbox};

const ROWS: usize = 24;
const LAST_KEY: &str = "q: quit ";
const CLEAR_LINE: &str = "\r\x1b[2K";

/// A lesson in a terminal of 80 by 24, between two reports of its settings.
struct Terminal {
    script: Child,
    device: String,
    settings: String,
}

impl Terminal {
    fn open(lesson: Lesson, sandbox: &Sandbox, arguments: &str) -> Self {
        let commands = format!(
            "trap : INT; tty; stty rows {ROWS} cols 80; stty -g; \
             timeout --foreground 120 \"$LESSON\" {arguments}; stty -g"
        );
        let mut script = sandbox.program("script");
        script.args(["--quiet", "--command", &commands, "/dev/null"]);
        script.env("LESSON", lesson.binary()).env("SHELL", "/bin/sh");
        script
            .env("TERM", "xterm")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let script = script.spawn().expect("install util-linux's `script`");
        let mut terminal =
            Self { script, device: String::new(), settings: String::new() };
        terminal.device = terminal.read_to("\n").trim().to_owned();
        terminal.settings = terminal.read_to("\n");
        terminal
    }

    /// What is written up to `end`, or until the terminal closes.
    fn read_to(&mut self, end: &str) -> String {
        let output = self.script.stdout.as_mut().expect("a pipe");
        let (mut bytes, mut byte) = (Vec::new(), [0]);
        while !bytes.ends_with(end.as_bytes())
            && output.read_exact(&mut byte).is_ok()
        {
            bytes.extend(byte);
        }
        String::from_utf8_lossy(&bytes).replace("\r\n", "\n")
    }

    /// The screen that follows `key`.
    fn press(&mut self, key: &str) -> String {
        self.send(key);
        // A key that comes very early is echoed, until the line is cleared.
        self.read_to(CLEAR_LINE);
        self.read_to(LAST_KEY)
    }

    /// Until then, the terminal turns Ctrl-C into a signal.
    fn await_raw_mode(&self) {
        let is_raw = || {
            let stty = Command::new("stty")
                .args(["-g", "-F", &self.device])
                .output();
            stty.expect("stty runs").stdout != self.settings.as_bytes()
        };
        assert!((0..10_000).any(|_| is_raw()), "no key is being read");
    }

    fn send(&mut self, key: &str) {
        let input = self.script.stdin.as_mut().expect("a pipe");
        input.write_all(key.as_bytes()).expect("an open terminal");
    }

    /// Asserts that the lesson ends, and leaves the terminal as it was.
    fn ends(mut self) -> String {
        let rest = self.read_to("\0");
        let settings = &self.settings;
        assert!(rest.ends_with(settings), "{settings} became {rest}");
        self.script.wait().expect("an ending");
        rest
    }
}

impl Lesson {
    /// Asserts that a terminal gets every line that a pipe gets, a screen at a
    /// time, and is left as it was.
    pub fn assert_pages_in_a_terminal(self) {
        let mut sandbox = self.sandbox();
        let mut terminal = Terminal::open(self, &sandbox, "--from 2");
        let second = terminal.read_to(LAST_KEY);
        assert!(second.contains("Step 2 of "), "{second}");
        assert!(second.contains("\x1b[1m"), "no colour in {second}");
        assert!(terminal.press("b").contains("Step 1 of "));
        assert_eq!(terminal.press(" "), second);
        terminal.send("q");
        assert!(terminal.ends().contains(" -- --from "));

        let mut terminal = Terminal::open(self, &sandbox, "");
        terminal.read_to(LAST_KEY);
        terminal.await_raw_mode();
        terminal.send("\x03");
        assert!(!terminal.ends().contains("error"));
        let refused = Terminal::open(self, &sandbox, "--from 99").ends();
        assert!(refused.contains("there is no step `99`"), "{refused}");

        sandbox.set("NO_COLOR", "1");
        let mut terminal = Terminal::open(self, &sandbox, "");
        let mut screens = vec![terminal.read_to(LAST_KEY)];
        while !screens[screens.len() - 1].contains("Space: finish") {
            screens.push(terminal.press(" "));
            assert!(
                screens[screens.len() - 1].ends_with(LAST_KEY),
                "it ended early"
            );
        }
        terminal.send(" ");
        terminal.ends();
        let mut seen = Vec::new();
        for screen in &screens {
            let lines: Vec<_> = screen.lines().collect();
            assert_eq!(lines.len(), ROWS, "{screen}");
            assert!(!screen.contains('\x1b'), "colour in {screen}");
            seen.extend(
                lines[1..ROWS - 1]
                    .iter()
                    .copied()
                    .filter(|it| !it.is_empty()),
            );
        }
        assert_eq!(seen, without_titles(&sandbox.run("").output()));
    }
}

/// The lines with text, other than the rules and the title above each.
fn without_titles(piped: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    for line in piped.lines() {
        if line.starts_with("----") || line.starts_with("====") {
            lines.pop();
        } else {
            lines.push(line);
        }
    }
    lines.retain(|line| !line.is_empty());
    lines
}
