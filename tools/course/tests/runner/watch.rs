//! `watch` without a terminal, driven by saves.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::sandbox::{Sandbox, code, file_of, soon};

/// Only so that a fault fails the test instead of hanging it.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Watching(Child, Receiver<String>);

impl Watching {
    pub fn start(course: &Sandbox) -> Self {
        Self::of(course.runner("watch"))
    }

    pub fn of(mut runner: Command) -> Self {
        runner.stdin(Stdio::null()).stdout(Stdio::piped());
        let mut child = runner.spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let (sender, receiver) = channel();
        std::thread::spawn(move || {
            lines.map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        let watching = Self(child, receiver);
        watching.until("Task: The title of first_sum");
        watching
    }

    /// The new output, up to the line that holds `words`.
    #[track_caller]
    pub fn until(&self, words: &str) -> String {
        let mut text = String::new();
        while !text.contains(words) {
            match self.1.recv_timeout(PATIENCE) {
                Ok(line) => text += &(line + "\n"),
                Err(_) => panic!("no {words:?} in:\n{text}"),
            }
        }
        text
    }
}

impl Drop for Watching {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn it_checks_on_save_and_moves_on() {
    let course = Sandbox::new();
    let watching = Watching::start(&course);
    course.answer("first_sum", "41");
    watching.until("41, Spark has 42");
    fs::remove_file(course.path(&file_of("first_sum"))).unwrap();
    watching.until("reset");
    course.answer("first_sum", "42");
    let text = watching.until("Next: The title of late_orders");
    assert!(text.contains("first_sum: passed"), "{text}");
}

#[test]
fn it_follows_the_learner_even_if_a_save_raises_no_event() {
    let course = Sandbox::new();
    // A write through a link in another folder is not reported in this one.
    let link = course.path("link.rs");
    fs::hard_link(course.path(&file_of("late_orders")), &link).unwrap();
    let watching = Watching::start(&course);
    fs::write(&link, code("late_orders", "41")).unwrap();
    watching.until("41, Spark has 42");
    // Once more, after `watch` has moved away and noted the file's time.
    course.answer("first_sum", "40");
    watching.until("40, Spark has 42");
    std::thread::sleep(Duration::from_secs(2));
    fs::write(link, code("late_orders", "42")).unwrap();
    let text = watching.until("Next: The title of pairs");
    assert!(text.contains("late_orders: passed"), "{text}");
}

#[test]
fn a_save_replaces_a_check_that_would_not_end() {
    let course = Sandbox::new();
    let watching = Watching::start(&course);
    let marker = ".course/progress/running";
    let body = format!(
        "std::fs::create_dir_all(\"../{marker}\").unwrap(); \
         std::thread::sleep(std::time::Duration::from_secs(300)); 1"
    );
    course.answer("first_sum", &body);
    assert!(soon(|| course.path(marker).exists()));
    course.answer("first_sum", "42");
    watching.until("first_sum: passed");
}
