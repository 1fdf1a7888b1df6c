//! Cargo unifies features over the packages that a command selects. If two
//! commands disagree about any crate beneath Polars, it is compiled twice. The
//! same goes for the checker, whose shared library has one name for all.

use std::collections::BTreeSet;
use std::process::Command;

const BUILD: &str = "normal,build";
const TEST: &str = "normal,build,dev";

/// Crates, each with a list of features that it is built with.
type Builds = BTreeSet<(String, String)>;

fn builds(selection: &str, edges: &str, target: Option<&str>) -> Builds {
    let output = Command::new(env!("CARGO"))
        .current_dir(protocol::cargo::workspace())
        .args(["tree", "--locked", "--color=never", "--prefix=none"])
        .args(["--format={p}|{f}", "--edges", edges, selection])
        .args(target.map(|target| format!("--target={target}")))
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "cargo tree failed: {errors}");
    String::from_utf8_lossy(&output.stdout)
        .lines()
        .filter_map(|line| line.trim_end_matches(" (*)").split_once('|'))
        .map(|(name, features)| (name.to_owned(), features.to_owned()))
        .collect()
}

fn differences(target: Option<&str>) -> Vec<String> {
    let beneath_checker: BTreeSet<_> =
        builds("--package=polars-course-checker", BUILD, target)
            .into_iter()
            .map(|(name, _)| name)
            .collect();
    assert!(beneath_checker.iter().any(|name| name.contains("polars-core")));
    let polars_builds = |selection: &str, edges| {
        let mut all = builds(selection, edges, target);
        all.retain(|(name, _)| beneath_checker.contains(name));
        all
    };

    let whole = polars_builds("--workspace", TEST);
    let platform = target.unwrap_or("this machine");
    let mut differences = Vec::new();
    for lesson in catalog::LESSONS {
        for (verb, edges) in [("run", BUILD), ("test", TEST)] {
            let alone = polars_builds(&format!("--package={lesson}"), edges);
            for (name, features) in alone.difference(&whole) {
                differences.push(format!(
                    "{platform}: `cargo {verb} -p {lesson}` has \
                     {name} with [{features}]"
                ));
            }
        }
    }
    differences
}

fn assert_none(differences: &[String]) {
    assert!(
        differences.is_empty(),
        "Polars would compile twice, as these differ from `cargo test`:\n\
         {}\nAdd each missing feature at the end of tools/files/Cargo.toml.",
        differences.join("\n")
    );
}

#[test]
fn on_this_machine() {
    assert_none(&differences(None));
}

#[test]
#[ignore = "downloads the crates of other platforms"]
fn on_linux_macos_and_windows() {
    let targets = [
        "x86_64-unknown-linux-gnu",
        "aarch64-apple-darwin",
        "x86_64-pc-windows-msvc",
    ];
    assert_none(&targets.map(|target| differences(Some(target))).concat());
}
