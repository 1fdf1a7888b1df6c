//! `port` on a whole file, with a script in place of Python.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::port_outputs::{MINE, STORED, VERSION_2, parsed, with_one_output};
use crate::sandbox::{Run, Sandbox, soon};

const PORT: &str = "port stock.py --python ../../python";

fn course() -> Sandbox {
    let course = Sandbox::new();
    course.write("joins_unions/src/stock.py", "");
    let script = r#"cp "$3" request.json; cp recording.json "$4""#;
    course.write_script("python", script);
    answer_with(&course, parsed(VERSION_2));
    course
}

fn answer_with(course: &Sandbox, mut recording: Value) {
    recording["notes"] = json!([]);
    course.write("recording.json", &recording.to_string());
}

/// What Python is asked, given these `flags`.
fn request(course: &Sandbox, flags: &str) -> Value {
    course.run(&format!("{PORT} {flags}")).exits(0);
    parsed(&course.read("request.json"))
}

#[test]
fn a_file_names_its_exercise() {
    let course = course();
    for (file, name) in [
        ("my-job.py", "my_job"),
        ("01.load.ipynb", "job_01_load"),
        ("Report.SQL", "Report"),
    ] {
        course.write(&format!("joins_unions/src/{file}"), "");
        (course.run(&PORT.replace("stock.py", file)).exits(0))
            .says(&format!("Wrote ports/exercises/{name}.rs"));
        assert_eq!(parsed(&course.read("request.json"))["function"], "");
    }
}

#[test]
fn a_name_that_is_given_again_loses_its_earlier_values() {
    let course = course();
    let flags = "--param a=1 --param b=2 --param a=3 --arg c=4";
    let asked = request(&course, flags);
    assert_eq!(asked["params"], json!([["a", "1"], ["b", "2"], ["a", "3"]]));
    assert!(asked["tables"].is_null() && asked["timeout"].is_null());

    let flags = "--param c=5 --param a=6 --tables 10 --timeout 7";
    let asked = request(&course, flags);
    assert_eq!(asked["params"], json!([["a", "6"], ["b", "2"], ["c", "5"]]));
    assert_eq!(asked["args"], json!({}));

    let asked = request(&course, "--arg b=8");
    assert_eq!(asked["params"], json!([["a", "6"], ["c", "5"]]));
    assert_eq!(asked["args"], json!({"b": "8"}));
    assert_eq!(asked["tables"], 10);
    assert_eq!(asked["timeout"], 7);
    assert_eq!(parsed(&course.read(STORED))["version"], 2);
}

#[test]
fn a_sample_that_the_reader_refuses_is_left_to_spark() {
    let course = course();
    course.write("joins_unions/src/odd.csv", "");
    let port_with_reader = |script: &str| {
        course.write_script("cargo", script);
        let mut port =
            course.runner(&format!("{PORT} --input items=odd.csv"));
        Run::of(port.env("CARGO", course.path("cargo")))
    };
    port_with_reader("echo 'error: line 2 is odd' >&2; exit 1").exits(0);
    let asked = parsed(&course.read("request.json"));
    assert_eq!(asked["samples"], json!({}));
    let fault = asked["sample_faults"]["items"].as_str().unwrap();
    assert!(fault.starts_with("line 2 is odd"), "{fault}");
    port_with_reader("echo 'no linker' >&2; exit 101")
        .exits(1)
        .says("no linker");
}

#[test]
fn progress_shows_at_once_and_python_learns_when_port_is_killed() {
    let course = course();
    let script =
        r#"cp "$3" request.json; echo 'table 1' >&2; cat; touch ended"#;
    course.write_script("python", script);
    let mut port =
        course.runner(PORT).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(port.stderr.take().unwrap()).lines();
    let first = lines.next().unwrap().unwrap();
    std::thread::sleep(std::time::Duration::from_millis(200));
    let ended_early = course.path("ended").exists();
    port.kill().unwrap();
    port.wait().unwrap();
    assert_eq!(first, "table 1");
    assert!(!ended_early && soon(|| course.path("ended").exists()));
    assert_eq!(parsed(&course.read("request.json"))["lifeline"], true);
}

#[test]
fn it_ends_with_the_coverage() {
    let course = course();
    let run = course.run(PORT).exits(0).says("answers on 2 tables").says(
        "The tables cover 1 of the job's 2 conditions. Not reached: \
         `units < least`: null Some of these may be impossible.",
    );
    assert!(run.text.trim_end().ends_with("may reach the others."));
    for (total, words) in
        [(0, "has no conditions"), (3, "cover 3 of the job's 3 conditions.")]
    {
        let mut recording = parsed(VERSION_2);
        recording["coverage"] =
            json!({"covered": total, "total": total, "missed": []});
        answer_with(&course, recording);
        course.run(PORT).exits(0).says(words).omits("Not reached");
    }
}

#[test]
fn a_new_output_is_announced_with_every_signature() {
    let course = course();
    answer_with(&course, with_one_output());
    course.run(PORT).exits(0);
    course.write(MINE, &course.read(MINE).replace("todo!()", "Ok(items)"));
    answer_with(&course, parsed(VERSION_2));
    (course.run(PORT).exits(0))
        .says("your functions to: use chrono::NaiveDate; pub fn stocked(")
        .says("pub fn scarce(");
    assert!(course.read(MINE).contains("Ok(items)"));
}
