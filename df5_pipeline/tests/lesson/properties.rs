//! The pipeline against nested loops, on random tables.

use testkit::random::{Integer, Strategy, Text, check, key, table, text};
use testkit::{Rows, Sandbox};

use crate::LESSON;
use crate::tuning::FORMS;

type Row = (Integer, Text);

fn rows() -> impl Strategy<Value = Vec<Row>> {
    table((key(), text()))
}

fn matches(id: Integer, rows: &[Row]) -> Vec<Text> {
    let matching = rows.iter().filter(|row| id.is_some() && row.0 == id);
    matching.map(|row| row.1).collect()
}

fn left_join(df1: &[Row], df2: &[Row]) -> Vec<(Integer, Text, Text)> {
    let mut df4 = Vec::new();
    for &(id, value) in df1 {
        let infos = matches(id, df2);
        if infos.is_empty() {
            df4.push((id, value, None));
        }
        df4.extend(infos.into_iter().map(|info| (id, value, info)));
    }
    df4
}

fn df4_inputs(sandbox: &Sandbox, df1: &[Row], df2: &[Row]) -> String {
    let df1 = sandbox.input("df1", &Rows::new("id value", df1));
    let df2 = sandbox.input("df2", &Rows::new("id info", df2));
    format!("{df1} {df2}")
}

#[test]
fn df4() {
    check((rows(), rows()), |(df1, df2)| {
        let sandbox = LESSON.sandbox();
        let inputs = df4_inputs(&sandbox, &df1, &df2);
        let expected = Rows::new("id value info", left_join(&df1, &df2));
        sandbox.assert_rows(&format!("df4 {inputs}"), &expected);
    });
}

#[test]
fn df5_in_every_form() {
    check((rows(), rows(), rows()), |(df1, df2, df3)| {
        let mut df5 = Vec::new();
        for (id, value, _) in left_join(&df1, &df2) {
            for extra in matches(id, &df3) {
                df5.push((id, value, extra));
            }
        }
        let expected = Rows::new("id value extra", df5);

        let sandbox = LESSON.sandbox();
        let inputs = df4_inputs(&sandbox, &df1, &df2);
        let small = sandbox.input("df3", &Rows::new("id extra", &df3));
        let command = format!("df5 {inputs} {small}");
        for form in FORMS {
            sandbox
                .assert_rows(&format!("{command} --via {form}"), &expected);
        }
    });
}
