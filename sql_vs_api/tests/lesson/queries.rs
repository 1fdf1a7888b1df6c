//! The `sql` step, which runs any query.

use testkit::{Run, json};

use crate::LESSON;

fn query(text: &str) -> Run {
    LESSON.sandbox().run_with(&["sql", text, "--format", "json"])
}

#[test]
fn a_query_reads_the_bundled_tables() {
    let text = "SELECT region FROM region_sales WHERE amount < 150";
    assert_eq!(query(text).json(), json!([{"region": "region1"}]));
}

#[test]
fn a_query_reads_an_input_of_any_name() {
    let sandbox = LESSON.sandbox();
    sandbox.write("pets.csv", "pet,legs\ncat,4\nhen,2\n");
    let text = "SELECT pet FROM pets WHERE legs = 2";
    let arguments = ["sql", text, "--input=pets=pets.csv", "--format=csv"];
    assert_eq!(sandbox.run_with(&arguments).output(), "pet\nhen\n");
}

#[test]
fn a_query_can_call_the_registered_function() {
    let text = "SELECT categorize_amount(amount) AS category \
                FROM region_sales ORDER BY region NULLS FIRST";
    let expected = json!([{"category": "LOW"}, {"category": "MEDIUM"}]);
    assert_eq!(query(text).json(), expected);
}

#[test]
fn a_syntax_error_names_the_word() {
    query("SELEKT * FROM regions").fails_with(&["SELEKT"]);
}

#[test]
fn an_unknown_table_is_refused_with_the_known_ones() {
    query("SELECT * FROM nowhere").fails_with(&["nowhere", "transactions"]);
}

#[test]
fn an_unknown_column_is_refused_with_the_known_ones() {
    query("SELECT town FROM regions").fails_with(&["town", "region_name"]);
}

#[test]
fn a_missing_query_is_refused() {
    LESSON.run("sql").fails_with(&["query"]);
}

#[test]
fn a_column_without_as_has_polars_name_unless_that_repeats() {
    let rows = query("SELECT MIN(amount), COUNT(*) FROM region_sales").json();
    assert_eq!(rows, json!([{"amount": 100.0, "len": 2}]));
    let rows =
        query("SELECT SUM(amount), MIN(amount) FROM region_sales").json();
    assert_eq!(rows, json!([{"SUM(amount)": 300.0, "MIN(amount)": 100.0}]));
}

#[test]
fn a_joined_column_of_the_same_name_ends_in_its_table() {
    let from = "FROM region_sales a JOIN region_sales b ON a.region = b.region \
                WHERE a.amount < 150";
    let both = json!([{
        "region": "region1", "date": "2025-01-15", "amount": 100.0,
        "region:b": "region1", "date:b": "2025-01-15", "amount:b": 100.0,
    }]);
    assert_eq!(query(&format!("SELECT * {from}")).json(), both);
    let named = query(&format!("SELECT `amount:b` {from}")).succeeds();
    assert!(named.stdout.contains(r#"{"amount:b":100.0}"#));
}

#[test]
fn quotes_in_text_stay_text() {
    let rows = query("SELECT 'a''''b' AS a, '--'' ; \"x#1\"' AS b").json();
    assert_eq!(rows, json!([{"a": "a''b", "b": "--' ; \"x#1\""}]));
}

#[test]
fn a_sum_past_64_bits_is_an_error() {
    query("SELECT SUM(9000000000000000000) FROM regions")
        .fails_with(&["overflows"]);
}
