//! Logs grow with the level and never touch standard output.

use crate::LESSON;

/// How Polars spells the first join in a plan.
const PLAN: &str = "LEFT JOIN";

/// The log of `df5`, once its result is known to be undisturbed.
fn log(options: &str, rust_log: Option<&str>) -> String {
    let mut sandbox = LESSON.sandbox();
    let result = sandbox.run("df5 --format csv").output();
    if let Some(level) = rust_log {
        sandbox.set("RUST_LOG", level);
    }
    let run = sandbox.run(&format!("df5 --format csv {options}")).succeeds();
    assert_eq!(run.stdout, result);
    run.stderr
}

fn counts_df4(log: &str) -> bool {
    log.contains("4000") || log.contains("4,000")
}

#[test]
fn error_is_silent() {
    assert_eq!(log("--log error", None), "");
    assert_eq!(log("", Some("error")), "");
}

#[test]
fn info_has_row_counts_but_no_plans() {
    for log in [log("--log info", None), log("", Some("info"))] {
        assert!(counts_df4(&log) && !log.contains(PLAN), "{log}");
    }
}

#[test]
fn info_names_the_hash_table_and_what_enters_each_join() {
    let log = log("--via broadcast --log info", None);
    for line in [
        "the right side is the hash table",
        "left join: 4000 rows (id, value) with 1000 rows (id)",
        "inner join: 4000 rows (id, value) with 10 rows (id, extra)",
    ] {
        assert!(log.contains(line), "{log}");
    }
}

#[test]
fn debug_adds_plans() {
    for log in [log("--log debug", None), log("", Some("debug"))] {
        assert!(counts_df4(&log) && log.contains(PLAN), "{log}");
    }
}

#[test]
fn the_option_overrides_the_environment() {
    assert_eq!(log("--log error", Some("debug")), "");
}

#[test]
fn an_unknown_level_is_refused() {
    LESSON.run("df5 --log loud").fails_with(&["loud", "debug"]);
}
