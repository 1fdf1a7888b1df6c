//! Bad input gets a message that names the fault and the cure. All lessons
//! share this code, so it is tested once.

use testkit::Run;

use crate::LESSON;

fn totals_of(file: &str, text: &str) -> Run {
    let sandbox = LESSON.sandbox();
    sandbox.write(file, text);
    sandbox.run(&format!("totals_by_country --input orders={file}"))
}

#[test]
fn a_missing_file() {
    LESSON
        .run("ranking --input purchases=gone.csv")
        .fails_with(&["gone.csv"]);
}

#[test]
fn a_missing_column() {
    totals_of("mine.csv", "name,country,price\na,ES,1\n")
        .fails_with(&["mine.csv", "amount", "price"]);
    totals_of("mine.jsonl", r#"{"name": "a", "country": "ES", "price": 1}"#)
        .fails_with(&["mine.jsonl", "amount", "price"]);
}

#[test]
fn an_unknown_step() {
    LESSON.run("runing_total").fails_with(&["runing_total", "running_total"]);
}

#[test]
fn an_unknown_table() {
    let sandbox = LESSON.sandbox();
    sandbox.write("mine.csv", "customer,date,amount\na,2023-01-05,1\n");
    sandbox
        .run("ranking --input receipts=mine.csv")
        .fails_with(&["receipts", "purchases"]);
}

#[test]
fn an_input_without_a_table() {
    LESSON.run("ranking --input mine.csv").fails_with(&["=", "mine.csv"]);
}

#[test]
fn a_form_for_a_step_that_has_only_one() {
    LESSON.run("ranking --via sql").fails_with(&["ranking", "--via"]);
}

#[test]
fn an_unknown_format() {
    LESSON.run("ranking --format yaml").fails_with(&["yaml", "jsonl"]);
    let sandbox = LESSON.sandbox();
    sandbox.run("ranking --output a.yaml").fails_with(&["a.yaml", "parquet"]);
    assert!(sandbox.files().is_empty());
}

#[test]
fn text_in_a_number_column() {
    totals_of("mine.csv", "name,country,amount\na,ES,1\nb,ES,plenty\n")
        .fails_with(&["mine.csv", "amount", "plenty"]);
    let lines = r#"{"name": "a", "country": "ES", "amount": 1}
        {"name": "b", "country": "ES", "amount": "plenty"}"#;
    totals_of("mine.jsonl", lines).fails_with(&[
        "mine.jsonl",
        "amount",
        "plenty",
    ]);
}

#[test]
fn broken_json() {
    let good = r#"{"name": "a", "country": "ES", "amount": 1}"#;
    let broken = r#"{"name": "b", "country" "ES", "amount": 2}"#;
    totals_of("mine.jsonl", &format!("{good}\n{broken}\n{good}\n"))
        .fails_with(&["mine.jsonl", "line 2"]);
    totals_of("mine.json", &format!("[{good},\n{broken}]"))
        .fails_with(&["mine.json", "line 2"]);
    totals_of("cut.json", &format!("[{good},")).fails_with(&["cut.json"]);
}

#[test]
fn an_overflow_leaves_an_earlier_output_as_it_was() {
    let sandbox = LESSON.sandbox();
    let orders = format!("name,country,amount\na,ES,{}\nb,ES,1\n", i64::MAX);
    sandbox.write("big.csv", &orders);
    sandbox.write("out.csv", "earlier\n");
    sandbox
        .run("totals_by_country --input orders=big.csv --output out.csv")
        .fails_with(&["64 bits"]);
    assert_eq!(sandbox.read("out.csv"), "earlier\n");
    assert_eq!(sandbox.files().len(), 2);
}
