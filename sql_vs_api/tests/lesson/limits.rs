//! Input far past a limit is refused, under a cap on memory and time.
#![cfg(target_os = "linux")]

use testkit::Run;

use crate::LESSON;

fn capped(query: &str, file: &str) -> Run {
    let sandbox = LESSON.sandbox();
    sandbox.write("t", file);
    sandbox.run_capped(&["sql", query, "--input", "t=t", "--format", "csv"])
}

fn query(text: &str) -> Run {
    capped(text, "x\n1\n")
}

fn nested(opening: &str, core: &str, closing: &str, depth: usize) -> String {
    format!("{}{core}{}", opening.repeat(depth), closing.repeat(depth))
}

#[test]
fn deep_sql_is_refused() {
    let doubling: String = (1..60)
        .map(|n| {
            format!(
                ", c{n} AS (SELECT * FROM c{0} UNION ALL SELECT * FROM c{0})",
                n - 1
            )
        })
        .collect();
    for text in [
        format!("SELECT {} FROM t", nested("(", "x", ")", 10_000)),
        format!("SELECT x{} FROM t", "+1".repeat(20_000)),
        format!("SELECT x{} FROM t", "+1".repeat(60_000)),
        format!("SELECT {} FROM t", nested("NULLIF(", "x", ",0)", 40)),
        format!("SELECT {}", nested("REPLACE('a','b',", "'c'", ")", 40)),
        nested("SELECT * FROM (", "SELECT x FROM t", ") s", 2_000),
        format!("SELECT x{} FROM t", "||x".repeat(290)),
        format!("SELECT CASE {} END FROM t", "WHEN x=2 THEN 1 ".repeat(3000)),
        format!("SELECT 1{}", " UNION SELECT 1".repeat(5_000)),
        format!("WITH c0 AS (SELECT x FROM t){doubling} SELECT * FROM c59"),
    ] {
        query(&text).fails_with(&["limit"]);
    }
}

#[test]
fn sql_within_the_limits_runs() {
    let sum = format!("SELECT x{} AS y FROM t", "+1".repeat(290));
    assert_eq!(query(&sum).succeeds().stdout, "y\n291\n");
    let text = format!("SELECT x{} AS y FROM t", "||x".repeat(70));
    assert_eq!(
        query(&text).succeeds().stdout,
        format!("y\n{}\n", "1".repeat(71))
    );
    let views = nested("SELECT * FROM (", "SELECT x FROM t", ") s", 20);
    assert_eq!(query(&views).output(), "x\n1\n");
}

#[test]
fn wide_or_deep_files_are_refused() {
    let keys: Vec<_> = (0..100_000).map(|n| format!("\"k{n}\":1")).collect();
    for file in [
        "a,".repeat(5_000_000) + "b\n",
        format!("{{{}}}", keys.join(",")),
        format!("{{{}}}", keys.join("}\n{")),
        format!("{{\"a\":{}}}", nested("[", "", "]", 200_000)),
    ] {
        capped("SELECT * FROM t", &file).fails_with(&["limit"]);
    }
}

#[test]
fn a_huge_scale_is_refused() {
    let arguments = ["sql", "SELECT * FROM df1", "--scale", "99999999"];
    LESSON.sandbox().run_capped(&arguments).fails_with(&["25000"]);
}
