//! The advice, on the real compiler's errors about real Polars.

use std::collections::BTreeMap;

use console::{measure_text_width, strip_ansi_codes};
use protocol::cargo::workspace;
use serde::Deserialize;

use super::polars_names::{FEATURES_OFF, NAMESPACES, TYPES, WITH_DEFAULTS};
use super::*;
use crate::compile::{Build, Built};
use crate::process::{Interrupt, wait};
use crate::program::{Program, modules};

/// What each body gets, or `None` if it compiles.
///
/// The bodies are compiled together, as the files `caseN.rs`. One kind of
/// error can keep the compiler from looking for another, so those that got
/// none are compiled again, until they compile.
fn explain_each(bodies: &[String]) -> Vec<Option<String>> {
    let (root, folder) = (workspace(), tempfile::tempdir().unwrap());
    let mut left = BTreeMap::new();
    for (position, body) in bodies.iter().enumerate() {
        let name = format!("case{position}");
        let code = format!(
            "use polars::prelude::*;\n\
             pub fn answer(t: LazyFrame, u: LazyFrame, path: &str) \
             -> PolarsResult<LazyFrame> {{\n{body}\n}}"
        );
        std::fs::write(folder.path().join(format!("{name}.rs")), code)
            .unwrap();
        left.insert(name, position);
    }
    let mut texts = vec![None; bodies.len()];
    while !left.is_empty() {
        let names: Vec<_> = left.keys().map(String::as_str).collect();
        let path = folder.path().join(format!("program{}.rs", names.len()));
        let main = modules("cases", folder.path(), &names) + "fn main() {}";
        std::fs::write(&path, main).unwrap();
        let package = "day01_basics".to_owned();
        let program = Program { root: root.clone(), package, path };
        let mut build = Build::start(&program, Interrupt::Signal).unwrap();
        let Built::Errors(errors) = wait(|| build.poll()).unwrap() else {
            break;
        };
        let before = left.len();
        left.retain(|name, position| {
            let is_own = |e: &&Diagnostic| learners_span(e, name).is_some();
            let own: Vec<_> = errors.iter().filter(is_own).cloned().collect();
            if !own.is_empty() {
                let text = explain(&root, name, &own).brief();
                texts[*position] = Some(strip_ansi_codes(&text).into_owned());
            }
            own.is_empty()
        });
        assert!(left.len() < before, "{}", errors[0]);
    }
    texts
}

/// What stands between the headline and the compiler's error, without spaces.
fn advice_in(text: &str) -> String {
    let above = text.split("\n\n").next().unwrap();
    above.lines().skip(1).flat_map(str::split_whitespace).collect()
}

#[derive(Deserialize)]
struct Cases {
    /// A name, a function's body, and what the advice must show.
    cases: Vec<[String; 3]>,
}

/// Fails on wrong advice, and returns the names of the cases that compile.
fn check(cases: &str) -> Vec<String> {
    let Cases { cases } = toml::from_str(cases).unwrap();
    let bodies: Vec<_> = cases.iter().map(|case| case[1].clone()).collect();
    let (mut faults, mut compiled) = (Vec::new(), Vec::new());
    for ([name, body, wanted], text) in
        cases.iter().zip(explain_each(&bodies))
    {
        let Some(text) = text else {
            compiled.push(name.clone());
            continue;
        };
        println!("{body}\n{text}\n");
        let (advice, wanted) = (advice_in(&text), wanted.replace(' ', ""));
        let is_right = match wanted.is_empty() {
            true => advice.is_empty(),
            false => advice.contains(&wanted) && !text.contains("help:"),
        };
        if !is_right || height(&text, COLUMNS) > MOST_LINES {
            faults.push(format!("{name}: no {wanted} for {body} in\n{text}"));
        }
    }
    let (wrong, all) = (faults.len(), cases.len());
    let faults = faults.join("\n\n");
    assert!(
        wrong == 0,
        "{wrong} of {all}, and {compiled:?} compile\n\n{faults}"
    );
    compiled
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn each_of_sparks_commonest_operations_gets_its_line() {
    let compiled = check(include_str!("operations.toml"));
    // The second is wrong all the same, which the checker explains.
    assert_eq!(compiled, ["alias", "groupBy", "cache", "limit"]);
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn each_stumble_gets_its_cure_and_no_other_error_gets_one() {
    assert_eq!(check(include_str!("stumbles.toml")), [""; 0]);
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn a_long_error_fits_a_screen_and_keeps_its_mark() {
    let chain = "\n.limit(1)".repeat(30);
    let wide = ".limit(1)".repeat(30);
    let bodies = [
        format!("let _: u8 = t{chain};\nOk(u{chain}\n.orderBy(1))"),
        format!("Ok(t{wide}.orderBy(1){wide})"),
    ];
    let texts: Vec<_> = explain_each(&bodies).into_iter().flatten().collect();
    for text in &texts {
        let mut lines = text.lines().filter(|line| !line.contains("-->"));
        assert!(
            lines.all(|line| measure_text_width(line) <= COLUMNS),
            "{text}"
        );
        assert!(
            text.lines().count() <= MOST_LINES && text.contains('^'),
            "{text}"
        );
    }
    assert!(texts[0].contains("The first of 2 errors"), "{}", texts[0]);
    let mut lines =
        texts[1].lines().skip_while(|line| !line.starts_with("3 |"));
    let (code, marks) = (lines.next().unwrap(), lines.next().unwrap());
    assert_eq!(code.find("orderBy"), marks.find('^'), "{}", texts[1]);
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn errors_on_other_lines_get_their_cure_too() {
    let body = "t.clone().distinct();\nu.distinct();\nOk(t.drop(\"a\"))";
    let text = explain_each(&[body.to_owned()]).remove(0).unwrap();
    assert_eq!(text.matches("t.unique(").count(), 1, "{text}");
    assert!(
        text.contains("Also, on line 5:") && text.contains("cols("),
        "{text}"
    );
}

#[test]
#[ignore = "for CI: it runs the compiler"]
fn what_the_advice_says_of_polars_is_so() {
    // Each body, and what it must get. The empty text means that it compiles.
    let mut cases = Vec::new();
    for (feature, methods) in FEATURES_OFF {
        let body = match methods.split(' ').next().unwrap() {
            "AsOf" => "JoinType::AsOf(todo!())".to_owned(),
            "merge_sorted" => "t.merge_sorted()".to_owned(),
            "add_business_days" => {
                "len().dt().add_business_days()".to_owned()
            }
            "sample_fraction" => "len().list().sample_fraction()".to_owned(),
            other => format!("len().{other}()"),
        };
        cases.push((body, format!("\"{feature}\"")));
    }
    for (home, methods) in NAMESPACES {
        for name in methods.split(' ') {
            let there = format!("len().{home}().{name}; Ok(t)");
            cases.push((there, "take value of method".to_owned()));
            let bare = format!("len().{name}(); Ok(t)");
            cases.push((bare, "error[E0599]".to_owned()));
        }
    }
    let options = WITH_DEFAULTS.split(' ');
    let values =
        options.map(|name| format!("{name} {{ ..Default::default() }}"));
    for value in values.chain(TYPES.map(|(_, polars)| polars.to_owned())) {
        cases.push((format!("let _ = {value}; Ok(t)"), String::new()));
    }
    let bodies: Vec<_> = cases.iter().map(|(body, _)| body.clone()).collect();
    let mut faults = Vec::new();
    for ((body, wanted), text) in cases.iter().zip(explain_each(&bodies)) {
        let text = text.unwrap_or_default();
        if !text.contains(wanted) || wanted.is_empty() != text.is_empty() {
            faults.push(format!("no {wanted} for {body} in\n{text}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn no_line_of_advice_breaks_inside_a_short_piece_of_code() {
    let code = r#"`strip_chars(lit(" \t-/"))`"#;
    for words in 0..40 {
        let text = advice::fill(&format!("{}{code}.", "a ".repeat(words)));
        assert!(text.contains(code), "{text}");
    }
}
