//! The forms of `df5` differ in how they work.

use std::collections::BTreeSet;

use crate::LESSON;

pub const FORMS: [&str; 7] = [
    "classic",
    "naive",
    "cached",
    "broadcast",
    "partitioned",
    "spilled",
    "optimized",
];

#[test]
fn compare_times_every_form() {
    let report = LESSON.run("compare").output();
    for form in FORMS {
        let is_timed =
            |line: &str| line.contains(form) && line.contains(" ms");
        assert!(report.lines().any(is_timed), "{form}\n{report}");
    }
}

#[test]
fn no_form_is_another_under_a_new_name() {
    let mut seen = BTreeSet::new();
    for form in FORMS {
        let command = format!("df5 --via {form} --explain --log debug");
        let run = LESSON.run(&command).succeeds();
        // Times and the forms' names would differ in any case.
        let trace = (FORMS.iter())
            .fold(run.stdout + &run.stderr, |text, name| {
                text.replace(name, "")
            })
            .replace(|c: char| c.is_ascii_digit(), "");
        assert!(seen.insert(trace), "{form} repeats an earlier form");
    }
}

#[test]
fn spilled_uses_the_temporary_folder_and_leaves_no_file() {
    let mut sandbox = LESSON.sandbox();
    let folder = sandbox.path().join("spill-here");
    std::fs::create_dir(&folder).unwrap();
    for variable in ["TMPDIR", "TMP", "TEMP"] {
        sandbox.set(variable, folder.to_str().unwrap());
    }
    for options in ["", "--explain"] {
        let command = format!("df5 --via spilled --log debug {options}");
        let run = sandbox.run(&command).succeeds();
        let trace = run.stdout + &run.stderr;
        assert!(trace.contains("spill-here"), "{trace}");
        let left = sandbox.files();
        assert!(left.is_empty(), "`{command}` left {left:?}");
    }
}
