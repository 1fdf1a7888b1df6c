//! The user's files in `sql`: none is harmed, and each keeps its types.

use testkit::{Run, json};

use crate::LESSON;

fn on(files: &[(&str, &str)], text: &str, flags: &[&str]) -> Run {
    let sandbox = LESSON.sandbox();
    for (name, content) in files {
        let path = sandbox.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        sandbox.write(name, content);
    }
    let run = sandbox.run_with(&[&["sql", text], flags].concat());
    for (name, content) in files {
        assert_eq!(sandbox.read(name), *content);
    }
    run
}

/// The first of `files`, or its folder, is the table `t`.
fn as_csv(files: &[(&str, &str)], text: &str) -> Run {
    let input =
        format!("--input=t={}", files[0].0.split('/').next().unwrap());
    on(files, text, &[&input, "--format=csv"]).succeeds()
}

#[test]
fn a_file_in_the_query_is_read_and_guarded_as_an_input_is() {
    let files = [("a.csv", "n;m\n1,5;2\n"), ("b.csv", "n;m\n2,5;3\n")];
    let sum = on(
        &files,
        "SELECT SUM(n) AS n FROM read_csv('*.csv')",
        &["--format=csv", "--decimal=comma"],
    );
    assert_eq!(sum.output(), "n\n4.0\n");
    for from in ["read_csv('b.csv')", "(SELECT * FROM READ_CSV('./?.csv')) x"]
    {
        on(&files, &format!("SELECT n FROM {from}"), &["--output=b.csv"])
            .fails_with(&["would change the input"]);
    }
    on(&files, "SELECT * FROM read_csv('a' || '.csv')", &[])
        .fails_with(&["one file's name"]);
}

#[test]
fn a_name_that_matches_nothing_is_an_error() {
    let files = [("a.csv", "n\n1\n")];
    for name in ["slaes", "Sales", "mine"] {
        on(
            &files,
            "SELECT * FROM sales",
            &[&format!("--input={name}=a.csv")],
        )
        .fails_with(&[name, "`sales`"]);
    }
    for renaming in ["--column=k=m", "--column=u.k=n"] {
        on(&files, "SELECT * FROM t", &["--input=t=a.csv", renaming])
            .fails_with(&["--column"]);
    }
}

#[test]
fn json_keeps_its_numbers_lists_and_objects() {
    let file = r#"{"n": 1E3, "big": 123456789012345678901, "a": [1, 2], "o": {"k": "v"}, "x": NaN}"#;
    let files = [("t.json", file)];
    let text = "SELECT n, big, a, o, o.k FROM t";
    let run = on(&files, text, &["--input=t=t.json", "--format=jsonl"]);
    let row = r#"{"n":1000.0,"big":123456789012345678901,"a":[1,2],"o":{"k":"v"},"k":"v"}"#;
    assert_eq!(run.output().trim(), row);
    assert_eq!(
        as_csv(&files, "SELECT a, x FROM t").stdout,
        "a,x\n\"[1,2]\",NaN\n"
    );
}

#[test]
fn a_timestamp_in_text_keeps_its_time_under_any_tables_name() {
    let file =
        "date\n2024-03-04T23:30:00-02:00\n25/03/2024 1:05 PM\n2024-03-05\n";
    let text = "SELECT EXTRACT(HOUR FROM date) AS h FROM sales";
    let run = on(
        &[("t.csv", file)],
        text,
        &["--input=sales=t.csv", "--format=json"],
    )
    .succeeds();
    assert!(run.stderr.contains("UTC"), "{}", run.stderr);
    let rows: testkit::Value = run.stdout.parse().unwrap();
    assert_eq!(rows, json!([{"h": 1}, {"h": 13}, {"h": 0}]));
}

#[test]
fn ordinary_files_open() {
    for (name, file, rows, note) in [
        ("t.csv", "a,b,c\n1,x\n2,y,z\n", "a,b,c\n1,x,\n2,y,z\n", "line 2"),
        ("t.csv", "a, b, c\n1, \"x, y\", z\n", "a,b,c\n1,\"x, y\",z\n", ""),
        (
            "t.tsv",
            "a\tb\n1\t\"Big\" Ben\n",
            "a,b\n1,\"\"\"Big\"\" Ben\"\n",
            "",
        ),
        ("t.csv", "a,b\n1,0E-18\n2,2.50\n", "a,b\n1,0.0\n2,2.5\n", ""),
        ("t.csv", "a,b\n1, $ - \n2,$2.50\n", "a,b\n1,\n2,2.5\n", "null"),
    ] {
        let run = as_csv(&[(name, file)], "SELECT * FROM t");
        assert_eq!(run.stdout, rows);
        assert!(run.stderr.contains(note), "{}", run.stderr);
    }
}

#[test]
fn a_folder_is_read_as_spark_reads_it() {
    let files = [
        ("f/README.md", "Exported nightly\n"),
        ("f/month=01/part-00000.csv", "ID,n\n1,2\n"),
        ("f/month=12/part-00000.csv", "id,N\n3,4\n"),
        ("f/schema.json", "{\"type\": \"struct\"}"),
    ];
    let run = as_csv(&files, "SELECT * FROM t");
    assert_eq!(run.stdout, "ID,n,month\n1,2,1\n3,4,12\n");
    assert!(
        run.stderr.contains("README.md")
            && run.stderr.contains("schema.json")
    );
}

#[test]
fn a_folders_name_beats_the_files_column() {
    let files = [("f/shop=1/sold=true/part-0.csv", "Shop,n\n9,4\n")];
    let run =
        as_csv(&files, "SELECT Shop, n, sold = 'true' AS is_text FROM t");
    assert_eq!(run.stdout, "Shop,n,is_text\n1,4,true\n");
    assert!(run.stderr.contains("in both"), "{}", run.stderr);
}

/// Adds up a folder or pattern whose `paths` each hold a 1.
fn sum_of(paths: &[&str], input: &str) -> Run {
    let files: Vec<_> = paths.iter().map(|p| (*p, "{\"n\":1}")).collect();
    let flags = [&format!("--input=t={input}"), "--format=csv"];
    on(&files, "SELECT SUM(n) AS n FROM t", &flags)
}

#[test]
fn only_the_files_that_spark_would_list_are_read() {
    let paths = ["f/a.json", "f/backup/a.json", "f/_committed_1"];
    let folder = sum_of(&paths, "f").succeeds();
    assert_eq!(folder.stdout, "n\n1\n");
    assert!(folder.stderr.contains("backup is no key=value folder"));
    for pattern in ["f/*", "f/**/*"] {
        assert_eq!(sum_of(&paths, pattern).output(), "n\n2\n");
    }
    let cased = ["f/k=1/a.json", "f/K=2/a.json"];
    assert_eq!(sum_of(&cased, "f").output(), "n\n2\n");
    sum_of(&["f/2024/a.json"], "f").fails_with(&["no table", "pattern"]);
    for odd in
        ["f/a.json", "f/j=2/a.json", "f/k=2/j=1/a.json", "f/k=1/old/a.json"]
    {
        sum_of(&["f/k=1/a.json", odd], "f")
            .fails_with(&["differ in the folders"]);
    }
}

#[test]
fn no_part_of_a_versioned_table_passes_for_a_table() {
    for (log, format) in [
        ("f/_delta_log/0.json", "Delta"),
        ("f/.hoodie/hoodie.properties", "Hudi"),
        ("f/metadata/v1.metadata.json", "Iceberg"),
    ] {
        let paths = ["f/data/k=1/a.json", log];
        for input in ["f", "f/data/k=1", "f/data/k=*", "f/*/*/*.json"] {
            sum_of(&paths, input).fails_with(&[format]);
        }
        let one_file = sum_of(&paths, paths[0]).succeeds();
        assert!(one_file.stderr.contains(format), "{}", one_file.stderr);
    }
}

#[test]
fn a_guess_or_a_doubt_gets_a_note() {
    for (cells, greatest, note) in [
        ("+0.5|+10|-9", "10.0", ""),
        ("red|7up|1984|blue|green", "red", ""),
        ("08|10|9", "9", "left as text: with values such as \"08\""),
        ("+5|10|9", "9", "left as text: with values such as \"+5\""),
        ("10|#DIV/0!|9", "9", "such as \"#DIV/0!\""),
        ("10%|9%", "9%", "left as text"),
        ("2024-03-04|soon", "soon", "such as \"soon\""),
        ("15000000000000000123|9", "9", "does not fit in 64 bits"),
        ("\"10,11\"|\"3,4\"", "10.11", "\"10,11\" is read as 10.11"),
        ("\"1,200,300\"", "1200300", "is read as 1200300"),
        ("25/03/24", "2024-03-25", "is read as 2024-03-25"),
    ] {
        let rows: Vec<_> =
            cells.split('|').map(|c| format!("x,{c}")).collect();
        let file = format!("k,v\n{}\n", rows.join("\n"));
        let run = as_csv(&[("t.csv", &file)], "SELECT MAX(v) AS v FROM t");
        assert_eq!(run.stdout, format!("v\n{greatest}\n"));
        assert_eq!(run.stderr.is_empty(), note.is_empty(), "{}", run.stderr);
        assert!(run.stderr.contains(note), "{}", run.stderr);
    }
}

#[test]
fn a_boolean_among_nested_numbers_is_not_read_as_one() {
    let lines = r#"{"v": {"n": [2], "b": true}} {"v": {"n": [true]}}"#;
    let flags = ["--input=t=t.json", "--format=csv"];
    let run = on(&[("t.json", lines)], "SELECT v FROM t", &flags).succeeds();
    assert!(run.stdout.contains("[true]"), "{}", run.stdout);
    assert!(run.stderr.contains("left as JSON text"), "{}", run.stderr);
}

#[test]
fn one_string_among_jsons_numbers_gets_a_note() {
    let files = [("t.json", r#"{"v": 9} {"v": "10"}"#)];
    let run = as_csv(&files, "SELECT MAX(v) AS v FROM t");
    assert_eq!(run.stdout, "v\n9\n");
    assert!(run.stderr.contains("left as text"), "{}", run.stderr);
}

/// Runs `text` on a file of `saved/`, whose README says how it was made.
fn on_saved(name: &str, text: &str) -> Run {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lesson/saved");
    let input = format!("--input=t={folder}/{name}");
    on(&[], text, &[&input, "--format=json"])
}

#[test]
fn sparks_legacy_lists_keep_their_items() {
    let text = "SELECT tags, deep, items, inside FROM t ORDER BY id";
    let rows = json!([
        {"tags": [null, "b"], "deep": [[1, null], null, []],
         "items": [{"x": 1}, null], "inside": {"l": [null, 1]}},
        {"tags": ["a", "b"], "deep": [[2]],
         "items": [{"x": null}], "inside": null},
        {"tags": null, "deep": null, "items": [], "inside": {"l": [2]}},
    ]);
    assert_eq!(on_saved("legacy_lists.parquet", text).json(), rows);
    on_saved("repeated_group.parquet", "SELECT ns FROM t")
        .fails_with(&["\"ns\": its legacy list layout"]);
}

#[test]
fn sparks_legacy_calendar_is_refused_where_it_matters() {
    for name in ["julian_timestamp.parquet", "julian_in_map.parquet"] {
        on_saved(name, "SELECT * FROM t").fails_with(&["legacy calendar"]);
    }
    let recent = on_saved("julian_recent.parquet", "SELECT d FROM t");
    assert_eq!(recent.json(), json!([{"d": "1600-01-01"}]));
}

#[test]
fn a_workbooks_time_of_day_has_no_date() {
    let run = on_saved("times.xlsx", "SELECT * FROM t").succeeds();
    let rows: testkit::Value = run.stdout.parse().unwrap();
    assert_eq!(rows, json!([{"opens": "09:30:00", "lasts": 1.5}]));
    assert!(run.stderr.contains("read as days"), "{}", run.stderr);
}

#[test]
fn sparks_csv_needs_no_header() {
    let words =
        [("f/part-00000.csv", "Sur,Ana\n"), ("f/part-00001.csv", "Sur,Bo\n")];
    let run = as_csv(&words, "SELECT * FROM t");
    assert_eq!(run.stdout, "_c0,_c1\nSur,Ana\nSur,Bo\n");
    assert!(run.stderr.contains("no header"));
    assert!(
        as_csv(&words[..1], "SELECT * FROM t").stderr.contains("--header no")
    );
    let told = ["--input=t=t.csv", "--header=no", "--format=csv"];
    assert_eq!(
        on(&[("t.csv", "a,7\n")], "SELECT * FROM t", &told).output(),
        "_c0,_c1\na,7\n"
    );
}

#[test]
fn a_format_that_is_not_read_is_named() {
    for (content, format) in [
        ("ORC\u{11}\0\0", "ORC"),
        ("Obj\u{1}\u{4}", "Avro"),
        ("BZh91AY&SY\0", "bzip2"),
        ("PK\u{3}\u{4}\0\0", "zip"),
    ] {
        on(&[("t", content)], "SELECT * FROM t", &["--input=t=t"])
            .fails_with(&[format]);
    }
    assert_eq!(
        as_csv(&[("t", "ORCID\nx\n")], "SELECT * FROM t").stdout,
        "ORCID\nx\n"
    );
}

#[test]
#[cfg(unix)]
fn ctrl_c_leaves_no_file() {
    use std::process::Command;

    let sandbox = LESSON.sandbox();
    let arguments =
        ["sql", "SELECT * FROM df1", "--scale=500", "--output=big.json"];
    let mut child = sandbox.command().args(arguments).spawn().unwrap();
    while sandbox.files().is_empty() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
    let signal = format!("kill -s INT {}", child.id());
    assert!(
        Command::new("sh").args(["-c", &signal]).status().unwrap().success()
    );
    assert!(!child.wait().unwrap().success());
    assert_eq!(sandbox.files().len(), 0);
}
