//! Ports, as far as they need neither Spark nor Polars. `.ci/port` has the rest.

use crate::sandbox::Sandbox;

const STORED: &str = "ports/recorded/in_stock.json";
const VERSION_1: &str = include_str!("fixtures/port_v1.json");

#[test]
fn a_port_of_version_1_opens() {
    let course = Sandbox::new();
    course.write(STORED, VERSION_1);
    course.run("reset in_stock").exits(0);
    let starter = course.read("ports/exercises/in_stock.rs");
    for words in [
        "pub fn in_stock(items: LazyFrame)",
        "least = 1",
        "`items.code` is unique",
        "pen   2",
    ] {
        assert!(starter.contains(words), "no {words:?} in:\n{starter}");
    }
    course.run("list").exits(0).says("in_stock");
    course.run("hint in_stock").exits(0).says("A row of the guide.");
    course.run("solution in_stock").exits(1).says("your own job");
}

#[test]
fn any_command_lists_the_ports_for_the_editor() {
    let course = Sandbox::new();
    let listed = ".course/ports_for_editor.rs";
    course.write(STORED, VERSION_1);
    course.run("list").exits(0);
    assert!(course.read(listed).contains("pub mod in_stock;"));
    std::fs::remove_file(course.path(STORED)).unwrap();
    course.run("list").exits(0);
    assert!(!course.read(listed).contains("in_stock"));
}

#[test]
fn a_port_that_cannot_be_read_is_named_and_harms_no_other() {
    let course = Sandbox::new();
    let newer = VERSION_1.replace("\"version\": 1", "\"version\": 3");
    for (text, words) in [("{", "is damaged"), (&newer, "a newer course")] {
        course.write(STORED, text);
        course
            .run("hint in_stock")
            .exits(1)
            .says("in_stock.json")
            .says(words);
        course.run("list").exits(0);
        course.run("list ports").exits(0).says(words);
        assert_eq!(course.read(STORED), text);
    }
}

#[test]
fn a_wrong_request_writes_nothing() {
    let course = Sandbox::new();
    course.write("joins_unions/src/job.py", "");
    for (arguments, words) in [
        ("job.py:", "job.py:FUNCTION"),
        ("lost.sql", "lost.sql: no such file"),
        ("lib.rs", "not a .py, .ipynb or .sql file"),
        ("job.py --input orders=lost.csv", "lost.csv: no such file"),
        ("job.py --arg n=1 --param n=2", "by --arg and by --param"),
        ("lost.py:totals", "lost.py: no such file"),
        ("job.py:first_sum", "--name"),
        ("job.py:match", "--name"),
        ("job.py:totals --name ../x", "--name"),
        ("job.py:totals --arg n=1 --arg n=2", "`n` twice"),
    ] {
        course.run(&format!("port {arguments}")).exits(1).says(words);
    }
    course.run("port job.py:totals --input orders").exits(2).says("--input");
    course.run("port job.py --tables 9").exits(2).says("--tables");
    course.run("port job.py --timeout 0").exits(2).says("--timeout");
    assert!(!course.path("ports").exists());
}

#[test]
fn export_needs_a_pass_and_an_empty_folder() {
    let course = Sandbox::new();
    course.run("export first_sum out").exits(1).says("does not pass yet");
    assert!(!course.path("joins_unions/src/out").exists());
    course.answer("first_sum", "42");
    course.run("export first_sum .").exits(1).says("not an empty folder");
}

/// `port` again, with a script in place of Python that gives a recording.
#[cfg(unix)]
mod again {
    use std::fs;

    use super::*;
    use crate::sandbox::Run;

    const MINE: &str = "ports/exercises/in_stock.rs";
    /// What the first release with ports wrote for `VERSION_1`.
    const STARTER: &str = include_str!("fixtures/starter_v1.txt");

    fn ported(work: &[u8]) -> Sandbox {
        let course = Sandbox::new();
        course.write(STORED, VERSION_1);
        course.write(MINE, "");
        fs::write(course.path(MINE), work).unwrap();
        course.write("joins_unions/src/jobs/stock.py", "");
        course.write_script("python", r#"cp recording.json "$4""#);
        course
    }

    fn port(course: &Sandbox, recording: &str) -> Run {
        let notes = recording.replacen('{', "{\"notes\": [],", 1);
        course.write("recording.json", &notes);
        let flags = "--python ../../python";
        course.run(&format!("port jobs/stock.py:in_stock {flags}")).exits(0)
    }

    fn with_another_sample(text: &str) -> String {
        text.replace("pen", "nib")
    }

    #[test]
    fn a_fault_comes_from_the_result_and_not_from_what_the_job_prints() {
        let course = ported(STARTER.as_bytes());
        let script = r#"echo 'WARNING: Restricted methods will be blocked' >&2
            echo 'WARNING: late rows' >&2; echo 'error: from the job' >&2
            echo '{"error": "install Java 17"}' > "$4"; exit 1"#;
        course.write_script("python", script);
        (course
            .run("port jobs/stock.py:in_stock --python ../../python")
            .exits(1))
        .says("WARNING: late rows error: from the job error: install Java 17")
        .omits("Restricted");
    }

    #[test]
    fn an_untouched_starter_is_renewed() {
        let course = ported(STARTER.as_bytes());
        let renamed = VERSION_1.replace("\"items\"", "\"goods\"");
        port(&course, &renamed).says("Wrote");
        let starter = STARTER.replace("// items (", "// goods (");
        assert_eq!(course.read(MINE), starter.replace("(items:", "(goods:"));
    }

    #[test]
    fn a_starter_with_the_earlier_words_for_ignore_is_untouched_too() {
        let line = "is unique.\n// - `seen` is not checked: leave it out.";
        let course = ported(STARTER.replace("is unique.", line).as_bytes());
        let rules = r#""ignore": ["seen"], "unique""#;
        course.write(STORED, &VERSION_1.replace("\"unique\"", rules));
        port(&course, VERSION_1).says("Wrote").omits("condition");
        assert!(course.read(MINE).contains("may have it or not"));
    }

    #[test]
    fn a_draft_is_kept_under_the_new_task() {
        for draft in [
            STARTER
                .replace("    todo!()", "    // Filter first.\n    todo!()"),
            STARTER.replace("use polars", "use std::fmt;\nuse polars"),
            STARTER.replace("/// The rows", "/// My own words. The rows"),
            STARTER.replace("items: LazyFrame", "mut items: LazyFrame"),
            format!("\u{feff}// Ask Kim.\n{STARTER}").replace('\n', "\r\n"),
            format!("#![allow(unused)]\n{STARTER}/* fn unfinished( {{ */"),
        ] {
            let course = ported(draft.as_bytes());
            port(&course, VERSION_1).says("has not changed");
            assert_eq!(course.read(MINE), draft);
            port(&course, &with_another_sample(VERSION_1)).says("is kept");
            assert_eq!(course.read(MINE), with_another_sample(&draft));
            assert_eq!(course.read(".course/backups/in_stock.1.rs"), draft);
        }
    }

    #[test]
    fn a_file_with_a_changed_task_is_left_alone() {
        for draft in [
            STARTER.replace("// In Spark:", "// In Spark (ask Kim):").into(),
            STARTER
                .replace("// Check: cargo course check in_stock\n", "")
                .into(),
            [STARTER.as_bytes(), b"// Caf\xe9, in Latin-1\n"].concat(),
            Vec::new(),
        ] {
            let course = ported(&draft);
            port(&course, &with_another_sample(VERSION_1)).says("left alone");
            assert_eq!(fs::read(course.path(MINE)).unwrap(), draft);
            assert!(course.read(STORED).contains("nib"));
        }
    }

    #[test]
    fn a_draft_outlives_its_recording() {
        let draft = format!("{STARTER}// Filter first.\n");
        let course = ported(draft.as_bytes());
        fs::remove_file(course.path(STORED)).unwrap();
        port(&course, &with_another_sample(VERSION_1)).says("is kept");
        assert_eq!(course.read(MINE), draft);
    }
}
