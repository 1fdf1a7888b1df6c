//! The challenge on the files that people really have.

use std::fs;

use testkit::{Sandbox, json};

use crate::LESSON;

const SPANISH: &str = "Ventas;;;\r\nZona;Vendedor;Date;Amount\r\n\
                       NA;=Ana;25/03/2024;1.234,50\r\n";
const RENAMED: &str = "--column region=Zona --column salesperson=Vendedor";

fn with_sales() -> Sandbox {
    let sandbox = LESSON.sandbox();
    sandbox.write("s.csv", SPANISH);
    sandbox
}

#[test]
fn columns_can_have_the_users_names() {
    let sandbox = with_sales();
    let command = "seller_ranking --input sales=s.csv --format csv";
    sandbox.run(command).fails_with(&["Vendedor", "--column salesperson="]);
    let run = sandbox.run(&format!("{command} {RENAMED}")).succeeds();
    assert_eq!(run.stdout, "salesperson,total_sales,rank\n'=Ana,1234.5,1\n");
    assert!(run.stderr.contains("line 2"), "{}", run.stderr);
    let raw =
        sandbox.run(&format!("{command} {RENAMED} --raw-csv")).succeeds();
    assert!(raw.stdout.contains("\n=Ana,"), "{}", raw.stdout);
    let typo = sandbox.run(&format!("{command} --column seller=Vendedor"));
    typo.fails_with(&["seller", "salesperson"]);
}

#[test]
fn a_dash_is_standard_input() {
    let sandbox = with_sales();
    let output = (sandbox.command())
        .args("seller_ranking --input sales=- --format jsonl".split(' '))
        .args(RENAMED.split(' '))
        .stdin(fs::File::open(sandbox.path().join("s.csv")).unwrap())
        .output()
        .unwrap();
    let row =
        "{\"salesperson\":\"=Ana\",\"total_sales\":1234.5,\"rank\":1}\n";
    assert_eq!(String::from_utf8_lossy(&output.stdout), row);
}

#[test]
fn an_input_is_never_overwritten() {
    let sandbox = with_sales();
    fs::hard_link(sandbox.path().join("s.csv"), sandbox.path().join("l.csv"))
        .unwrap();
    for paths in [
        "s.csv --output ./s.csv",
        "s.csv --output l.csv",
        ". --output new.csv",
    ] {
        let run = sandbox
            .run(&format!("challenge {RENAMED} --input sales={paths}"));
        run.fails_with(&["would change the input"]);
    }
    assert_eq!(sandbox.read("s.csv"), SPANISH);
}

/// A limit on file size stops the process part-way, as a full disk would.
#[cfg(unix)]
#[test]
fn a_write_that_is_cut_short_leaves_the_old_file() {
    let sandbox = LESSON.sandbox();
    let rows = "n,a,2024-01-01,1\n".repeat(2_000);
    sandbox
        .write("s.csv", &format!("region,salesperson,date,amount\n{rows}"));
    sandbox.write("out.csv", "old");
    let arguments =
        ["challenge", "--input", "sales=s.csv", "--output", "out.csv"];
    let run = sandbox.run_after("trap '' XFSZ; ulimit -f 8", &arguments);
    run.fails_with(&["cannot write out.csv"]);
    assert_eq!(sandbox.read("out.csv"), "old");
    assert_eq!(sandbox.files().len(), 2);
}

/// The workbook has a sheet of notes, and one with a title, real dates and
/// numbers, and an amount typed in as text.
#[test]
fn a_workbook_is_read_from_the_sheet_that_fits() {
    let sandbox = LESSON.sandbox();
    let book = include_bytes!("two_sheets.xlsx");
    fs::write(sandbox.path().join("b.xlsx"), book).unwrap();
    let command = "running_total --input purchases=b.xlsx";
    let rows = sandbox.run(&format!("{command} --format json")).succeeds();
    let expected = json!([
        {"customer": "007", "date": "2024-03-04", "amount": 1.234, "running_total": 1.234},
        {"customer": "Íñigo", "date": "2024-04-03", "amount": 80.5, "running_total": 80.5},
        {"customer": "Íñigo", "date": "2024-04-05", "amount": null, "running_total": 80.5},
    ]);
    assert_eq!(rows.stdout.trim(), expected.to_string());
    let notes = sandbox.run(&format!("{command} --sheet Notes"));
    notes.fails_with(&["Notes", "missing column"]);
}
