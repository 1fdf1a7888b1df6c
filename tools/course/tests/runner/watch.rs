//! `watch` without a terminal, driven by saves.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::sandbox::{Sandbox, code, file_of};

/// Only so that a fault fails the test instead of hanging it.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Watching(Child, Receiver<String>);

impl Watching {
    pub fn start(course: &Sandbox) -> Self {
        let mut runner = course.runner("watch");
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
fn it_notices_a_save_that_raises_no_event() {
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
    watching.until("late_orders: passed");
}

#[test]
fn it_follows_the_learner() {
    let course = Sandbox::new();
    let watching = Watching::start(&course);
    course.answer("late_orders", "42");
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
    let running = (0..1200).any(|_| {
        std::thread::sleep(PATIENCE / 1200);
        course.path(marker).exists()
    });
    assert!(running);
    course.answer("first_sum", "42");
    watching.until("first_sum: passed");
}

#[test]
fn a_change_to_a_library_reaches_the_next_verdict() {
    let course = Sandbox::new();
    let library = |n: u32| {
        let code = format!("pub const N: u32 = {n};");
        course.write("day01_basics/src/lib.rs", &code);
    };
    library(30);
    course.answer("first_sum", "day01_basics::N");
    let watching = Watching::start(&course);
    watching.until("30, Spark has 42");
    course.answer("first_sum", "day01_basics::N + 1");
    watching.until("31, Spark has 42");
    library(40);
    course.answer("first_sum", "day01_basics::N + 2");
    let text = watching.until("first_sum:");
    assert!(text.contains("first_sum: passed"), "{text}");
}
