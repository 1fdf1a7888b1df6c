use std::collections::BTreeSet;

use polars_course_excerpts::{Item, python, rust, used_by};

const RUST: &str = r#"use std::fmt;
const LIMIT: u32 = 3;
/// Adds é.
///
/// Not unused().
#[inline]
fn job(mut rows: Vec<(u32, u32)>, shadowed: u32) -> String {
    // Not unused().
    let total = total(rows.unused(), "
}

fn unused {");

    format!("{LIMIT} {}", shadowed.unused())
}
fn total() { [1].map(passed) }
fn passed(key: Key) {}
struct Key;
impl<T> From<T> for Key {}
fn shadowed() {}
fn unused() {}
"#;

const PYTHON: &str = r#"LIMIT = 3
WIDTH = 4
@cache
def job(shadowed: int, by=(1, 2)) -> str:
    # Not unused().
    total = total(shadowed.unused(), unused=passed)


    return f"{LIMIT} unused()"
def total(): pass
def passed(): pass
def shadowed(): pass
def unused(): pass
"#;

fn job(items: &[Item]) -> &Item {
    items.iter().find(|item| item.name == "job").unwrap()
}

fn helpers(items: &[Item]) -> Vec<&str> {
    let used = used_by(&job(items).uses, items, &mut BTreeSet::new());
    used.into_iter().map(|at| items[at].name.as_str()).collect()
}

#[test]
fn a_rust_item_is_whole_and_leads_only_to_what_it_uses() {
    let on_windows = format!("\u{feff}{}", RUST.replace('\n', "\r\n"));
    for source in [RUST, &on_windows] {
        let items = rust::items(source).unwrap();
        let lines = Vec::from_iter(RUST.lines());
        assert_eq!(job(&items).text(), lines[2..15].join("\n"));
        assert_eq!(job(&items).doc, "Adds é.\n\nNot unused().\n");
        let rows = &job(&items).function().unwrap().parameters[0];
        assert_eq!(
            [&rows.name, &rows.rust_type],
            ["rows", "Vec<(u32, u32)>"]
        );
        assert_eq!(
            helpers(&items),
            ["LIMIT", "total", "passed", "Key", "Key"]
        );
    }
}

#[test]
fn a_python_item_is_whole_and_leads_only_to_what_it_uses() {
    for source in [PYTHON, &PYTHON.replace('\n', "\r\n")] {
        let items = python::items(source).unwrap();
        let lines = Vec::from_iter(PYTHON.lines());
        assert_eq!(job(&items).code, lines[2..9].join("\n"));
        let body = Vec::from_iter(lines[4..9].iter().map(|line| line.trim()));
        assert_eq!(job(&items).function().unwrap().body, body.join("\n"));
        assert_eq!(helpers(&items), ["LIMIT", "total", "passed"]);
    }
}

#[test]
fn a_syntax_error_names_its_line() {
    let broken =
        [rust::items("\nfn job() { let }"), python::items("\ndef (")];
    for result in broken {
        let error = result.err().unwrap().to_string();
        assert!(error.starts_with("line 2: "), "{error}");
    }
}
