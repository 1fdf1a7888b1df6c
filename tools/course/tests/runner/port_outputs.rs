//! Stored ports of version 2: outputs, params and coverage.

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, code};

pub const STORED: &str = "ports/recorded/stock.json";
pub const MINE: &str = "ports/exercises/stock.rs";
pub const VERSION_2: &str = include_str!("fixtures/port_v2.json");

pub fn parsed(recording: &str) -> Value {
    serde_json::from_str(recording).unwrap()
}

pub fn with_one_output() -> Value {
    let mut recording = parsed(VERSION_2);
    recording["outputs"].as_array_mut().unwrap().truncate(1);
    recording["data"].as_array_mut().unwrap().truncate(2);
    recording
}

fn stored(recording: &str) -> Sandbox {
    let course = Sandbox::new();
    course.write(STORED, recording);
    course.run("reset stock").exits(0);
    course
}

/// Requires that the starter is Rust and has these `words`, however spaced.
#[track_caller]
fn starter_with(recording: &str, words: &[&str]) -> String {
    let starter = stored(recording).read(MINE);
    assert!(syn::parse_file(&starter).is_ok(), "{starter}");
    let spaced = Vec::from_iter(starter.split_whitespace()).join(" ");
    for words in words {
        assert!(spaced.contains(words), "no {words:?} in:\n{starter}");
    }
    starter
}

#[test]
fn each_output_has_a_function_and_the_inputs_are_shown_once() {
    let starter = starter_with(
        VERSION_2,
        &[
            "use chrono::NaiveDate; use polars::prelude::*;",
            "fn stocked( items: LazyFrame, least: i64, day: NaiveDate, )",
            "fn scarce( items: LazyFrame, least: i64, day: NaiveDate, )",
            "// least: 1 // // day: 2025-03-01",
            "Expected from stocked, in any order (String): // // code // pen",
            "Expected from scarce, in any order (String): // // code // ink",
            "`seen` is not checked, so your result may have it or not.",
        ],
    );
    assert_eq!(starter.matches("// items (").count(), 1, "{starter}");
}

#[test]
fn an_example_on_other_tables_shows_them() {
    let mut recording = parsed(VERSION_2);
    recording["data"].as_array_mut().unwrap().remove(2);
    let words = ["has other inputs. // // items (", "// least: 6"];
    starter_with(&recording.to_string(), &words);
}

#[test]
fn one_output_takes_the_name_of_the_exercise() {
    let recording = with_one_output().to_string();
    let words = ["pub fn stock(", "// Expected, in any order"];
    assert!(!starter_with(&recording, &words).contains("fn stocked"));
}

#[test]
fn keywords_and_names_that_collide_get_a_suffix() {
    let mut recording = parsed(
        &(VERSION_2.replace("\"stocked\"", "\"match\""))
            .replace("\"scarce\"", "\"match_output\""),
    );
    recording["tables"] = json!(["type", "type_table", "items"]);
    recording["params"] = json!([
        {"name": "items", "type": "string"},
        {"name": "in", "type": "boolean"},
        {"name": "None", "type": "double"},
    ]);
    let words = [
        "fn match_output_output( type_table_table: LazyFrame, type_table:",
        "fn match_output(",
        "items: LazyFrame, items_value: &str, in_value: bool, None_value: f64",
    ];
    starter_with(&recording.to_string(), &words);
}

#[test]
fn unseen_characters_become_escapes() {
    let recording = (VERSION_2.replace("\"code\"", r#""co\u202ede""#))
        .replace("\"pen\"", r#""p\u2066en\u0001""#)
        .replace("jobs/stock.py", r"jobs/st\rock.py")
        .replace("items = spark", r"# \u202d\r!\r\nitems = spark");
    let words = [
        r"co\u{202e}de units",
        r#""p\u{2066}en\u{1}""#,
        r"jobs/st\rock.py",
        r"# \u{202d}\r! // items = spark",
    ];
    let starter = starter_with(&recording, &words);
    let is_plain = |c: char| c == '\n' || (' '..='~').contains(&c);
    assert!(starter.chars().all(is_plain), "{starter:?}");
}

#[test]
fn one_written_function_starts_the_port() {
    let course = stored(VERSION_2);
    course.run("check stock").exits(1).says("not started");
    course.run("list ports").exits(0).says("not started stock");
    let listed = course.read(".course/ports_for_editor.rs");
    assert!(listed.contains("pub mod stock;"));
    let begun =
        course.read(MINE).replace("todo!()\n}\n\n", "Ok(items)\n}\n\n");
    course.write(MINE, &begun);
    course.run("list ports").exits(0).says("unchecked stock");
}

#[test]
fn an_output_without_data_is_damage() {
    let course = Sandbox::new();
    let mut recording = parsed(VERSION_2);
    recording["data"].as_array_mut().unwrap().truncate(2);
    course.write(STORED, &recording.to_string());
    course.run("reset stock").exits(1).says("is damaged");
}

#[test]
fn a_pass_repeats_the_coverage_if_there_is_one() {
    // The sandbox's checker takes a function without parameters.
    let mut recording = with_one_output();
    recording["tables"] = json!([]);
    recording["params"] = json!([]);
    let course = stored(&recording.to_string());
    let members = course.read("Cargo.toml");
    course.write("Cargo.toml", &members.replace("= [", "= ['tools/ports', "));
    for file in ["Cargo.toml", "src/lib.rs", "examples/one_exercise.rs"] {
        let text = (course.read(&format!("day01_basics/{file}")))
            .replace("day01_basics", "ports")
            .replace("../../", "../../../");
        course.write(&format!("tools/ports/{file}"), &text);
    }
    course.write(MINE, &code("stock", "42"));
    course.run("check stock").exits(0).says(
        "passed The tables cover 1 of the job's 2 conditions. \
         Not reached: `units < least`: null. Take it away",
    );
    recording["version"] = json!(1);
    recording.as_object_mut().unwrap().remove("coverage");
    course.write(STORED, &recording.to_string());
    course.run("check stock").exits(0).says("passed Take it away");
}
