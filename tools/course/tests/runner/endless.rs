//! Answers that never end, or never stop printing.

use std::fs::File;
use std::process::Stdio;

use crate::sandbox::{Sandbox, soon};

#[test]
fn an_answer_does_not_outlive_a_killed_runner() {
    let course = Sandbox::new();
    let path = course.path("alive");
    // The lock lasts as long as the answer's process, which gives up in the
    // end so that a failed test leaves nothing behind.
    let body = format!(
        "let file = std::fs::File::open({path:?}).unwrap(); \
         file.lock().unwrap(); \
         std::thread::sleep(std::time::Duration::from_secs(300)); 1"
    );
    course.write("alive", "");
    course.answer("first_sum", &body);
    let is_alive = || File::open(&path).unwrap().try_lock().is_err();
    for command in ["check", "watch", "run"] {
        let mut runner = course.runner(command);
        runner.stdin(Stdio::null()).stdout(Stdio::null());
        let mut runner = runner.spawn().unwrap();
        let has_begun = soon(is_alive);
        runner.kill().unwrap();
        runner.wait().unwrap();
        assert!(has_begun && soon(|| !is_alive()), "{command}");
    }
}

#[test]
fn a_line_without_end_is_cut() {
    let course = Sandbox::new();
    // On Linux, the answer then prints the most memory that its runner has had.
    let body = r#"
        let megabyte = "x".repeat(1 << 20);
        (0..300).for_each(|_| print!("{megabyte}"));
        println!();
        #[cfg(target_os = "linux")]
        {
            let runner = std::os::unix::process::parent_id();
            let status = std::fs::read_to_string(format!("/proc/{runner}/status"));
            println!("{}", status.unwrap());
        }
        42"#;
    course.answer("first_sum", body);
    for command in ["check first_sum", "run first_sum"] {
        let text = course.run(command).exits(0).says("xx (and more)").text;
        assert!(text.len() < 20_000, "{command}: {} bytes", text.len());
        if cfg!(target_os = "linux") {
            let mut words = text.split_whitespace();
            let peak = words.find(|word| *word == "VmHWM:").and(words.next());
            let kilobytes: u32 = peak.unwrap().parse().unwrap();
            assert!(kilobytes < 100_000, "{command}: {kilobytes} kB");
        }
    }
}
