//! Exports a port without building it. `.ci/port` builds and runs one.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::Command;

use catalog::text_file::replace;
use protocol::cargo::workspace;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::*;

const MINE: &str = "ports/exercises/bills.rs";
const BODY: &str = "Ok(orders)";
/// Some of each row of the sample, and of Spark's answer on it.
const PRIVATE: [&str; 5] = ["Ann", "ann@", "Bob", "620", "744"];

/// What an export reads from the course.
const COPIED: [&str; 5] = [
    "Cargo.toml",
    "Cargo.lock",
    "shared/src/recipes.rs",
    "tools/compare",
    "tools/ports/Cargo.toml",
];

struct Course(TempDir);

/// Runs `command` in `folder`, and returns what it printed.
#[track_caller]
fn succeeds(command: &mut Command, folder: &Path) -> Vec<u8> {
    let done = command.current_dir(folder).output().unwrap();
    assert!(
        done.status.success(),
        "{}",
        String::from_utf8_lossy(&done.stderr)
    );
    done.stdout
}

fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let all = walkdir::WalkDir::new(folder).into_iter();
    all.map(|file| file.unwrap().into_path()).filter(|path| path.is_file())
}

fn data_set(name: &str, rows: Value, answer: Value, private: bool) -> Value {
    json!({
        "name": name,
        "tables": {"orders": {
            "columns": ["who", "email", "status", "amount"],
            "types": ["string", "string", "string", "decimal(9,2)"],
            "rows": rows,
        }},
        "answer": {
            "columns": ["who", "gross"],
            "types": ["string", "bigint"],
            "rows": answer,
        },
        "is_private": private,
    })
}

fn bob() -> Value {
    json!(["Bob", null, "cancelled", "180.00"])
}

impl Course {
    fn new() -> Self {
        let course = Self(TempDir::new().unwrap());
        for part in COPIED {
            for path in files_in(&workspace().join(part)) {
                let file = path.strip_prefix(workspace()).unwrap();
                let text = fs::read_to_string(&path).unwrap();
                course.write(file.to_str().unwrap(), &text);
            }
        }
        let rows = json!([
            ["Ann Lee", "ann@example.com", "paid", "620.50"],
            bob(),
            ["x", null, "new", "7.00"],
        ]);
        course.port("bills", rows, json!([["Ann Lee", 744]]));
        course
    }

    fn port(&self, name: &str, rows: Value, answer: Value) {
        let made_up = json!([["", "a", "paid", "0.00"]]);
        let recording = json!({
            "version": 1, "job": format!("job.py:{name}"), "request": {},
            "spark_version": "4.3.0", "tables": ["orders"], "fixed": {},
            "source": "def f(orders):\n    return orders.where(\"status = 'paid'\")",
            "terms": [], "hints": [],
            "data": [
                data_set("your sample", rows, answer, true),
                data_set("generated", made_up, json!([["", 0]]), false),
                data_set("generated", json!([bob()]), json!([]), false),
            ],
        });
        let stored = format!("ports/recorded/{name}.json");
        self.write(&stored, &recording.to_string());
        self.write(&format!("ports/exercises/{name}.rs"), &self.solved(name));
    }

    fn solved(&self, name: &str) -> String {
        let port = Exercise::port_named(self.0.path(), name);
        port.starter().unwrap().replace("todo!()", BODY)
    }

    fn write(&self, file: &str, text: &str) {
        replace(&self.0.path().join(file), text).unwrap();
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.0.path().join("out").join(file)).unwrap()
    }

    fn export(&self, with_sample: bool) -> Result<String> {
        let folder = self.0.path().join("out");
        let _ = fs::remove_dir_all(&folder);
        let port = Exercise::port_named(self.0.path(), "bills");
        export(&port, &folder, with_sample)
    }

    #[track_caller]
    fn exports_nothing_private(&self) {
        self.export(false).unwrap();
        for path in files_in(&self.0.path().join("out")) {
            if !path.ends_with("Cargo.lock") {
                let text = fs::read_to_string(&path).unwrap();
                let leak = PRIVATE.iter().find(|value| text.contains(*value));
                assert_eq!(leak, None, "{}:\n{text}", path.display());
            }
        }
    }

    #[track_caller]
    fn refusal(&self) -> String {
        let said = format!("{:#}", self.export(false).unwrap_err());
        assert!(!self.0.path().join("out").exists());
        assert!(!PRIVATE.iter().any(|value| said.contains(value)), "{said}");
        said
    }
}

#[test]
fn the_task_is_left_out_whatever_was_done_to_it() {
    let course = Course::new();
    let solved = course.solved("bills");
    assert!(solved.contains("ann@example.com"));
    let (task, code) = solved.split_once("\n\n").unwrap();
    let mut edits = vec![
        format!("\u{feff}{solved}"),
        solved.replace('\n', "\r\n"),
        format!("#![allow(unused)]\n{solved}"),
        format!("use std::fmt; {solved}"),
        format!("{code}\n{task}"),
        format!("{task}\n\n{solved}"),
        format!("/*\n{task}\n*/\n{code}"),
        format!("/* {} */\n{code}", task.replace("//", "")),
        format!("{}\n{code}", task.replace("//", "//!")),
        solved.replace("\n//\n", "\n\n"),
        solved.replace("cargo course", "run"),
        solved.replace("Expected", "Wanted").replace("Ann Lee", "Ann L."),
    ];
    for gone in task.lines() {
        edits.push(solved.replacen(&format!("{gone}\n"), "", 1));
    }
    for edited in edits {
        course.write(MINE, &edited);
        course.exports_nothing_private();
        let job = course.read("src/job.rs");
        assert!(job.contains(BODY) && syn::parse_file(&job).is_ok(), "{job}");
    }
}

#[test]
fn the_task_of_an_earlier_sample_is_left_out_too() {
    let course = Course::new();
    let earlier = course.solved("bills").replace("// Hint:", "// Help:");
    course.port("bills", json!([["Cy", null, "paid", "1.00"]]), json!([]));
    course.write(MINE, &earlier);
    course.export(false).unwrap();
    assert!(!course.read("src/job.rs").contains("Ann"));
}

#[test]
fn the_learners_comments_and_text_stay() {
    let course = Course::new();
    let solved = course.solved("bills");
    let (task, _) = solved.split_once("\n\n").unwrap();
    let code = "// Only paid orders count, and cancelled ones do not.\n\n\
        // def f(orders):\n//     return orders.where(\"status = 'paid'\")\n\
        pub fn bills() -> String {\n    String::new() + \"shared::recipes 7\"\n}\n";
    course.write(MINE, &format!("{task}\n\n{code}"));
    course.exports_nothing_private();
    assert_eq!(course.read("src/job.rs"), code);
}

#[test]
fn a_pasted_row_is_refused_with_its_place() {
    let course = Course::new();
    let solved = course.solved("bills");
    let line = solved.lines().position(|line| line.contains(BODY)).unwrap();
    for pasted in [
        "// Ann Lee  ann@example.com  paid  620.50",
        "// Bob,,cancelled,180",
        "// x  null  new  7.00",
        "/* Ann Lee gives 744 */",
        "// Ask ann@example.com.",
        r#"let _ = "who,amount\nBob,180.0\n";"#,
        r#"let _ = json!({"amount": 620.5, "who": "Ann Lee"});"#,
        "let _ = df!(\"who\" => [\"Bob\"],\n\"status\" => [\"cancelled\"],\n\"amount\" => [180f64]);",
    ] {
        let body = format!("{pasted}\n    String::new();\n    {BODY}");
        course.write(MINE, &solved.replace(BODY, &body));
        let said = course.refusal().replace('\\', "/");
        assert!(said.contains(&format!("{MINE}:{}", line + 1)), "{said}");
        course.export(true).unwrap();
        assert!(course.read("src/job.rs").contains(pasted));
    }
}

#[test]
fn a_row_in_another_file_is_refused() {
    let course = Course::new();
    let solved = course.solved("bills");
    for (item, file) in [
        ("mod rules;", "bills/rules.rs"),
        ("const ROWS: &str = include_str!(\"rows.csv\");", "rows.csv"),
    ] {
        course.write(MINE, &format!("{solved}{item}\n"));
        let path = format!("ports/exercises/{file}");
        course.write(&path, "\n// Bob,,cancelled,180.00\n");
        let said = course.refusal().replace('\\', "/");
        assert!(said.contains(&format!("{path}:2")), "{said}");
    }
}

#[test]
fn another_ports_sample_is_private_too() {
    let course = Course::new();
    course.port("fees", json!([["Zelda", null, "owed", "31.25"]]), json!([]));
    for item in ["use super::fees;", "#[path = \"fees.rs\"] mod other;"] {
        course.write(MINE, &(course.solved("bills") + item));
        course.write("ports/exercises/fees.rs", &course.solved("fees"));
        course.exports_nothing_private();
        let is_module = item.contains("mod");
        let file = if is_module { "src/job/other.rs" } else { "src/fees.rs" };
        assert!(!course.read(file).contains("Zelda"));
        course.write("ports/exercises/fees.rs", "// Zelda owes 31.25\n");
        assert!(course.refusal().contains("fees.rs:1"));
    }
}

#[test]
fn helpers_in_other_files_compile_and_give_the_same_result() {
    let course = Course::new();
    for name in ["fees", "taxes", "unrelated"] {
        course.port(name, json!([]), json!([]));
    }
    for (file, code) in [
        (
            "bills.rs",
            r#"mod files;
            #[path = "../../common/rates.rs"]
            pub(crate) mod rates;
            mod inline { pub mod deep; }
            use super::{fees::fee};
            include!("parts/one.rs");
            pub const BASE: usize = 100_000;
            pub fn bills() -> usize {
                fee() + files::two() + rates::more::RATE + inline::deep::N + ONE
            }"#,
        ),
        ("bills/files/mod.rs", "mod n; pub fn two() -> usize { n::N }"),
        (
            "bills/files/n.rs",
            r#"pub const N: usize = 5 * include_str!("../../q.sql").len();"#,
        ),
        ("q.sql", "ab\r\n"),
        ("bills/inline/deep.rs", "pub const N: usize = 4_000;"),
        ("../../common/rates.rs", "pub mod more;"),
        ("../../common/more.rs", "\u{feff}pub const RATE: usize = 300;"),
        ("parts/one.rs", "const ONE: usize = 1;"),
        (
            "fees.rs",
            "pub fn fee() -> usize { vec![crate::exercises::taxes::TAX][0] }",
        ),
        ("taxes.rs", "pub const TAX: usize = super::bills::BASE + 50_000;"),
    ] {
        course.write(&format!("ports/exercises/{file}"), code);
    }
    course.export(false).unwrap();
    let folder = course.0.path().join("out");
    assert!(!folder.join("src/unrelated.rs").exists());
    let main = "fn main() { print!(\"{}\", bills()) }";
    course.write("out/src/lib.rs", &(course.read("src/lib.rs") + main));
    let mut rustc = Command::new("rustc");
    succeeds(rustc.args(["--edition=2024", "src/lib.rs"]), &folder);
    let printed = succeeds(&mut Command::new(folder.join("lib")), &folder);
    assert_eq!(printed, b"154321");
}

#[test]
fn a_helper_brings_its_recipes_and_crates() {
    let course = Course::new();
    course.write(MINE, &(course.solved("bills") + "mod rules;"));
    let helper = "use ::shared::recipes::sum_or_null;\nuse md5::Md5;\n";
    course.write("ports/exercises/bills/rules.rs", helper);
    course.export(false).unwrap();
    assert!(
        course.read("src/job/rules.rs").starts_with("use crate::recipes")
    );
    assert!(course.read("src/recipes.rs").contains("pub fn sum_or_null"));
    let manifest: toml::Table = course.read("Cargo.toml").parse().unwrap();
    let crates = manifest["dependencies"].as_table().unwrap().keys();
    assert_eq!(Vec::from_iter(crates), ["md-5", "polars", "serde_json"]);
}

#[test]
fn what_would_not_compile_is_refused() {
    let course = Course::new();
    course.port("main", json!([]), json!([]));
    for (item, words) in [
        ("use shared::tables::orders;", "uses `shared`"),
        ("use crate::solutions::bills as model;", "uses `solutions`"),
        (
            "const Q: &str = include_str!(concat!(\"q\", \".sql\"));",
            "computed",
        ),
        ("#[cfg_attr(unix, path = \"unix.rs\")] mod system;", "computed"),
        ("use super::main::helper;", "would become src/main.rs"),
    ] {
        course.write(MINE, &(course.solved("bills") + item));
        let said = course.refusal();
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn each_output_has_its_own_argument_and_its_own_test() {
    let course = Course::new();
    let recording = include_str!("../../tests/runner/fixtures/port_v2.json");
    let recording = recording.replace("\"code\"", r#""co\u202ede""#);
    course.write("ports/recorded/bills.json", &recording);
    course.write(MINE, &course.solved("bills"));
    course.export(false).unwrap();
    for (file, part) in [
        ("Cargo.toml", "[dependencies]\nchrono"),
        ("src/lib.rs", "pub use job::stocked;\npub use job::scarce;"),
        ("src/main.rs", "\"ITEMS LEAST DAY STOCKED_OUTPUT SCARCE_OUTPUT\""),
        (
            "src/main.rs",
            r#"parsed("LEAST", "a whole number", &arguments[1])"#,
        ),
        ("src/main.rs", r"co\u{202e}de"),
        ("tests/spark/main.rs", "fn every_answer_of_scarce_is_sparks()"),
        ("tests/spark/main.rs", r#"texts["day"].parse()"#),
        ("tests/spark/main.rs", r#"drop_many(["seen"])"#),
        ("tests/spark/answers_1.jsonl", r#""rows":[]"#),
        ("tests/spark/answers_2.jsonl", r#""rows":[["a"]]"#),
    ] {
        let text = course.read(file);
        assert!(text.contains(part), "no {part} in {text}");
        assert!(!text.contains('\u{202e}'), "{file}");
        assert!(!file.ends_with(".rs") || syn::parse_file(&text).is_ok());
    }
}

#[test]
fn no_name_is_taken_for_a_placeholder() {
    let course = Course::new();
    let stored = "ports/recorded/bills.json";
    let recording = fs::read_to_string(course.0.path().join(stored)).unwrap();
    for name in ["names", "NAME", "USAGE", "COUNT", "{{x}}", "{%if%}\"\\"] {
        let quoted = json!(name).to_string();
        let renamed = recording.replace("\"orders\"", &quoted);
        course.write(stored, &renamed.replace("\"email\"", &quoted));
        course.export(false).unwrap();
        let usage = format!("{} OUTPUT", name.to_uppercase());
        for (file, part) in [
            ("README.md", format!("--release -- {usage}\n")),
            ("src/main.rs", format!("run(\"bills\", {usage:?}, run)")),
            ("src/main.rs", format!("({quoted}, DataType::String)")),
            ("tests/spark/main.rs", format!("given.table({quoted})")),
        ] {
            let text = course.read(file);
            assert!(text.contains(&part), "no {part} in {text}");
            assert!(file == "README.md" || syn::parse_file(&text).is_ok());
        }
    }
}

#[test]
fn the_comparison_is_copied_as_it_is_and_cargo_finds_its_crates() {
    let course = Course::new();
    course.export(false).unwrap();
    let original = workspace().join("tools/compare");
    for path in files_in(&original).filter(|p| !p.ends_with("Cargo.toml")) {
        let file = path.strip_prefix(&original).unwrap().display();
        let copy = course.read(&format!("tests/compare/{file}"));
        assert_eq!(copy, catalog::text_file::read(&path).unwrap());
    }
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--no-deps", "--offline", "--format-version=1"]);
    succeeds(&mut cargo, &course.0.path().join("out"));
}

#[test]
fn a_port_can_use_every_crate_that_the_guide_names() {
    let root = &workspace();
    let allowed = |package| {
        manifest::crates_allowed(root, &root.join(package)).unwrap()
    };
    let (in_guide, in_ports) =
        (allowed("tools/guide"), allowed("tools/ports"));
    let mut words = BTreeSet::new();
    let rows = files_in(&root.join("tools/guide/tests/guide/lookup"));
    for file in rows.filter(|file| !file.ends_with("mod.rs")) {
        let code = fs::read_to_string(file).unwrap().parse().unwrap();
        words.extend(catalog::Mentions::of(code).in_paths);
    }
    let named: Vec<_> = (in_guide.iter())
        .filter(|(name, _)| {
            words.iter().any(|word| manifest::is_crate(word, name))
        })
        .collect();
    assert!(named.iter().any(|(name, _)| *name == "md-5"));
    for (name, features) in named {
        assert_eq!(
            in_ports.get(name),
            Some(features),
            "{name} in tools/ports"
        );
    }
}

#[test]
fn a_recipe_comes_whole_with_what_it_uses_and_no_more() {
    let course = Course::new();
    course.export(false).unwrap();
    assert!(!course.read("src/job.rs").contains("recipes"));
    assert!(!course.read("src/lib.rs").contains("recipes"));

    let used = "use polars::prelude::*;\n\nconst FEE: i64 = 2;\n\n\
                /// With the fee.\n///\n/// Not `unused(..)`.\n\
                pub fn billed() -> Expr {\n    let fee = fee();\n\n    fee\n}\n\n\
                fn fee() -> Expr {\n    lit(FEE)\n}\n";
    let recipes = format!("{used}pub fn unused() {{}}\n");
    course.write("shared/src/recipes.rs", &recipes);
    let call = "fn total() -> Expr { billed() }";
    course.write(MINE, &(course.solved("bills") + call));
    course.export(false).unwrap();
    let exported = course.read("src/recipes.rs");
    assert!(exported.ends_with(used), "{exported}");
}
