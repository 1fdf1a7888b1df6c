//! What the first lesson says about its session and its one table.

use testkit::Rows;

use crate::LESSON;

#[test]
fn schema_is_the_tree_that_spark_prints() {
    let spark = LESSON.read("spark/answers/schema.txt");
    assert_eq!(LESSON.run("schema").output().trim_end(), spark.trim_end());
}

#[test]
fn session_shows_the_live_number_of_threads() {
    let mut sandbox = LESSON.sandbox();
    for (threads, other) in [("37", "41"), ("41", "37")] {
        sandbox.set("POLARS_MAX_THREADS", threads);
        let text = sandbox.run("session").output();
        assert!(text.contains(threads) && !text.contains(other), "{text}");
    }
}

#[test]
fn the_walkthrough_runs_on_every_table_but_one_that_overflows() {
    let walk_through = |case: &str| {
        let sandbox = LESSON.sandbox();
        let file = format!("../data/cases/{case}/people.jsonl");
        sandbox.write("people.jsonl", &LESSON.read(&file));
        sandbox.run("--input people=people.jsonl")
    };
    for case in ["awkward", "tricky", "empty"] {
        let text = walk_through(case).succeeds().stdout;
        assert!(text.contains("(age + 1)"), "{text}");
    }
    let stopped = walk_through("overflow").stderr;
    assert!(stopped.contains("64 bits"), "{stopped}");
}

#[test]
fn a_key_first_seen_in_the_last_row_is_a_column() {
    let mut records = vec![r#"{"name": "Michael"}"#; 2000];
    records.push(r#"{"name": "Andy", "age": 30}"#);
    let sandbox = LESSON.sandbox();
    sandbox.write("late.jsonl", &records.join("\n"));
    sandbox.write("late.json", &format!("[{}]", records.join(",")));
    for file in ["late.jsonl", "late.json"] {
        sandbox.assert_rows(
            &format!("older_than_21 --input people={file}"),
            &Rows::new("age name", [(30, "Andy")]),
        );
    }
}
