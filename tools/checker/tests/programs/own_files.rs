//! `cargo course run NAME --input rows=FILE`.

use std::fs::{self, File};

use crate::course::{Course, expect};

crate::tests![
    a_workbook_is_read_from_the_sheet_that_fits,
    headers_are_found_as_in_a_lesson,
    mistakes_are_worded_as_in_a_lesson,
    every_type_is_read_with_a_header_or_without,
    a_task_about_any_table_takes_any_columns,
    a_task_with_some_fixed_columns_keeps_the_others,
];

const PURCHASES: &str = "customer string, date date, amount double";

#[track_caller]
fn reads(course: &Course, text: &str, flags: &str, code: i32, words: &str) {
    course.write("mine.csv", text);
    let mut program = course.program("run plain");
    program.arg("--input=rows=mine.csv").args(flags.split_whitespace());
    expect(&mut program, code, words);
}

fn headless(columns: &str) -> String {
    let each = columns.split(' ').enumerate();
    each.fold("--header no".to_owned(), |flags, (at, column)| {
        format!("{flags} --column {column}=_c{at}")
    })
}

/// The lesson's own test of this workbook expects the same rows.
fn a_workbook_is_read_from_the_sheet_that_fits() {
    let book = include_bytes!(
        "../../../../day05_windows/tests/lesson/two_sheets.xlsx"
    );
    let timed = "customer string, date timestamp_ntz, amount decimal(9,3)";
    for (schema, row) in [
        (PURCHASES, "007 2024-03-04 1.234"),
        (timed, "007 2024-03-04T00:00:00 1.234"),
    ] {
        let course = Course::with_columns(&[schema]);
        fs::write(course.path("b.xlsx"), book).unwrap();
        let mut program = course.program("run plain");
        expect(program.arg("--input=rows=b.xlsx"), 0, row);
        expect(program.arg("--sheet=Notes"), 1, "missing column");
    }
}

fn headers_are_found_as_in_a_lesson() {
    let course = Course::with_columns(&[PURCHASES]);
    let rows = "customer date amount str date f64 007 2024-03-25 5.0 (1 row)";
    for (text, flags) in [
        ("007,2024-03-25,5\n", &headless("customer date amount")[..]),
        ("March\n\ncustomer,date,amount\n007,2024-03-25,5\n", ""),
        ("Amount;x;x; Customer ;DATE\n5;a;b;007;25/03/2024\n", ""),
        ("who,date,amount\n007,2024-03-25,5\n", "--column customer=who"),
    ] {
        reads(&course, text, flags, 0, rows);
    }
    let mut piped = course.program("run plain");
    piped.stdin(File::open(course.path("mine.csv")).unwrap());
    expect(piped.args(["--input=rows=-", "--column=customer=who"]), 0, rows);
}

fn mistakes_are_worded_as_in_a_lesson() {
    let course = Course::with_columns(&["id bigint, note string"]);
    for (text, flags, words) in [
        ("id,x\n1,a\n", "", r#"mine.csv: missing column "note""#),
        ("id,note\n1,a\n", "--column di=id", "there is no column `di`"),
        ("id,note\n1,a\n", "--input row=x", "there is no table `row`"),
        ("id,note\n1.5,a\n", "", "takes `id` as i64"),
    ] {
        reads(&course, text, flags, 1, words);
    }
}

fn every_type_is_read_with_a_header_or_without() {
    let schema = "paid boolean, at timestamp, price decimal(9,2), n int";
    let course = Course::with_columns(&[schema]);
    let row = "TRUE,2024-03-25 10:30:00,1.10,3\n";
    let shown = "true 2024-03-25T10:30:00Z 1.10 3 (1 row)";
    reads(&course, &format!("paid,at,price,n\n{row}"), "", 0, shown);
    reads(&course, row, &headless("paid at price n"), 0, shown);
    reads(&course, &format!("March\n\npaid,at,price,n\n{row}"), "", 0, shown);
    let row = row.replace("TRUE", "maybe");
    reads(
        &course,
        &row,
        &headless("paid at price n"),
        1,
        "takes `paid` as bool",
    );
}

fn a_task_about_any_table_takes_any_columns() {
    let course = Course::with_columns(&["Lot ID bigint", "farm string"]);
    let shown = "lot id Net Kg str f64 A1 2.5 (1 row)";
    reads(&course, "lot id,Net Kg\nA1,2.5\n", "", 0, shown);
}

fn a_task_with_some_fixed_columns_keeps_the_others() {
    let course = Course::with_columns(&["lot string", "lot string, n int"]);
    let shown = "port lot str str Vigo 7 (1 row)";
    reads(&course, "port,Lot\nVigo,7\n", "", 0, shown);
    reads(&course, "port\nVigo\n", "", 1, r#"missing column "lot""#);
    let twice = "port,port,lot\nVigo,Bari,7\n";
    reads(&course, twice, "", 0, "only the task's columns are read");
}
