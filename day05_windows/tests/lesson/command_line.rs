//! The options that all lessons share, tested once.

use testkit::{Rows, Value, json};

use crate::LESSON;

const TOTALS: &str = "country total_sales num_records";

#[test]
fn list_names_each_step_with_its_tables_and_columns() {
    let list = LESSON.run("--list").output();
    let steps: Vec<_> = (list.lines())
        .filter(|line| !line.starts_with(' '))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    assert_eq!(
        steps.join(" "),
        "totals_by_country checked_sum high_value_by_country \
         filtered_aggregate count_difference stats_by_country group_vs_window \
         scaled_amount ordered_window running_total rolling_rows \
         rolling_days lag_lead days_since_first ranking thirds last_purchase \
         seller_ranking top_two_per_region after_a_break challenge"
    );
    assert!(list.contains("purchases: customer, date, amount"), "{list}");
}

#[test]
fn each_format_prints_the_same_row() {
    let sandbox = LESSON.sandbox();
    sandbox.write("one.csv", "customer,date,amount\nZoë,2023-01-05,7\n");
    let print = |format: &str| {
        let step = "last_purchase --input purchases=one.csv";
        sandbox.run(&format!("{step} {format}"))
    };
    let row = json!({"customer": "Zoë", "date": "2023-01-05", "amount": 7});
    assert_eq!(print("--format csv").output(), sandbox.read("one.csv"));
    assert_eq!(print("--format json").json(), json!([row]));
    assert_eq!(print("--format jsonl").json(), row);

    let table = print("--format table").output();
    assert_eq!(table, print("").output());
    for cell in ["customer", "Zoë", "2023-01-05"] {
        assert!(table.contains(cell), "{table}");
    }
}

#[test]
fn a_file_holds_what_its_format_prints() {
    let sandbox = LESSON.sandbox();
    for format in ["csv", "json", "jsonl"] {
        let save = format!("challenge --output out.{format}");
        assert_eq!(sandbox.run(&save).succeeds().stdout, "");
        let print = format!("challenge --format {format}");
        let saved = sandbox.read(&format!("out.{format}"));
        assert_eq!(saved, sandbox.run(&print).output());
    }
}

#[test]
fn every_output_format_reads_back_unchanged() {
    // One purchase for each customer, so the step keeps every row.
    let purchases = Rows::new(
        "customer date amount",
        [
            json!(["a, \"b\"\nc", "2023-01-05", (1_i64 << 53) + 1]),
            json!(["", "2024-02-29", -1]),
            json!(["NULL", null, 0]),
            json!(["007", "2023-01-05", null]),
            json!([null, "2023-01-05", 5]),
        ],
    );
    let sandbox = LESSON.sandbox();
    let input = sandbox.input("purchases", &purchases);
    for format in ["csv", "json", "jsonl", "parquet"] {
        let save = format!("last_purchase {input} --output out.{format}");
        assert_eq!(sandbox.run(&save).succeeds().stdout, "");
        let load = format!("last_purchase --input purchases=out.{format}");
        sandbox.assert_rows(&load, &purchases);
    }
    let parquet = std::fs::read(sandbox.path().join("out.parquet")).unwrap();
    assert!(parquet.starts_with(b"PAR1"));
}

#[test]
fn a_decimal_in_the_last_row_is_not_cut() {
    let mut amounts = vec![json!(1); 2000];
    amounts.push(json!(0.5));
    let records: Vec<_> = (amounts.iter())
        .map(|amount| json!({"name": "a", "country": "ES", "amount": amount}))
        .collect();
    let lines = |line: fn(&Value) -> String| -> String {
        records.iter().map(|record| line(record) + "\n").collect()
    };
    let csv = lines(|record| format!("a,ES,{}", record["amount"]));

    let sandbox = LESSON.sandbox();
    sandbox.write("late.csv", &format!("name,country,amount\n{csv}"));
    sandbox.write("late.json", &json!(records).to_string());
    sandbox.write("late.jsonl", &lines(Value::to_string));
    for file in ["late.csv", "late.json", "late.jsonl"] {
        sandbox.assert_rows(
            &format!("totals_by_country --input orders={file}"),
            &Rows::new(TOTALS, [("ES", 2000.5, 2001)]),
        );
    }
}

#[test]
fn explain_prints_the_plan_instead_of_the_rows() {
    let plan = LESSON.run("totals_by_country --explain").output();
    assert!(plan.contains("AGGREGATE"), "{plan}");
    // Spain's total, which only running the plan gives.
    assert!(LESSON.run("totals_by_country").output().contains("300"));
    assert!(!plan.contains("300"), "{plan}");
}

#[test]
fn help_has_examples_and_the_version_is_the_packages() {
    let help = LESSON.run("--help").output();
    assert!(
        help.contains("totals_by_country --input orders=my.csv"),
        "{help}"
    );
    let version = format!("day05_windows {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(LESSON.run("--version").output(), version);
}
