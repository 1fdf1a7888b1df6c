//! Results that outgrow a screen.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::LESSON;

#[test]
fn a_long_table_is_cut_and_says_how_long_it_is() {
    let table = LESSON.run("df4").output();
    assert!(table.lines().count() < 60, "{table}");
    assert!(table.replace(',', "").contains("4000 rows"), "{table}");
}

#[test]
fn machine_formats_and_files_are_whole() {
    let sandbox = LESSON.sandbox();
    let lines = |command| sandbox.run(command).output().lines().count();
    assert_eq!(lines("df4 --format csv"), 4001);
    assert_eq!(lines("df4 --format jsonl"), 4000);
    assert_eq!(sandbox.run("df4 --output df4.csv").succeeds().stdout, "");
    assert_eq!(sandbox.read("df4.csv").lines().count(), 4001);
}

#[test]
fn scale_multiplies_df1_and_df2_but_not_df3() {
    let df4 = LESSON.run("df4 --scale 3 --format json").json();
    let df4 = df4.as_array().unwrap();
    assert_eq!(df4.len(), 12_000);
    assert_eq!(df4.iter().filter(|row| row["info"].is_null()).count(), 9000);

    let df5 = LESSON.run("df5 --scale 3 --format json").json();
    assert_eq!(df5.as_array().unwrap().len(), 10);
}

#[test]
fn a_scale_that_is_no_number_is_refused() {
    LESSON.run("df4 --scale big").fails_with(&["--scale", "big"]);
}

#[test]
fn a_pipe_closed_midway_ends_quietly() {
    let sandbox = LESSON.sandbox();
    for format in ["csv", "json", "jsonl"] {
        // Far more than a pipe holds, so the lesson is still writing.
        let mut child = (sandbox.command())
            .args(["df4", "--scale", "10", "--format", format])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut reader = BufReader::new(child.stdout.take().unwrap());
        assert!(!reader.fill_buf().unwrap().is_empty());
        drop(reader);
        let output = child.wait_with_output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{format}");
        assert_eq!(output.status.code(), Some(0), "{format}");
    }
}

#[test]
fn a_pipe_closed_from_the_start_ends_quietly() {
    let sandbox = LESSON.sandbox();
    for arguments in ["", "--list", "df4", "df4 --explain", "compare"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = (sandbox.command())
            .args(arguments.split_whitespace())
            .stdout(writer)
            .output()
            .unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(errors, "", "`{arguments}`");
        assert_eq!(output.status.code(), Some(0), "`{arguments}`");
    }
}
