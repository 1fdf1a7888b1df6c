//! A table as a lesson reads and prints it in JSON.

use compare::Table;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// A JSON object in its written order, which `serde_json::Map` forgets.
type Record = IndexMap<String, Value>;

/// Named columns and their rows.
#[derive(Debug, Deserialize)]
pub struct Rows(pub(crate) Table);

impl Rows {
    /// Spaces separate the `columns`. A row is a tuple or a JSON array.
    pub fn new(
        columns: &str,
        rows: impl IntoIterator<Item = impl Serialize>,
    ) -> Self {
        let cells = |row| serde_json::from_value(json!(row)).expect("a row");
        let columns = columns.split_whitespace().map(String::from).collect();
        Self::untyped(columns, rows.into_iter().map(cells).collect())
    }

    /// JSON has no types, but its values show an integer from a float.
    fn untyped(columns: Vec<String>, rows: Vec<Vec<Value>>) -> Self {
        let kind = |at: usize| match rows.iter().any(|row| row[at].is_f64()) {
            true => "double".to_owned(),
            false => "void".to_owned(),
        };
        let types = (0..columns.len()).map(kind).collect();
        Self(Table { columns, types, rows })
    }

    /// Parses an array of objects that all have the same keys.
    pub(crate) fn from_json(text: &str) -> Result<Self, String> {
        let records: Vec<Record> = serde_json::from_str(text)
            .map_err(|error| format!("printed no JSON array: {error}"))?;
        let keys = records.first().into_iter().flat_map(Record::keys);
        let columns: Vec<_> = keys.cloned().collect();
        if records.iter().any(|record| record.keys().ne(&columns)) {
            return Err("printed rows whose keys differ".to_owned());
        }
        let rows = records.into_iter().map(|r| r.into_values().collect());
        Ok(Self::untyped(columns, rows.collect()))
    }

    /// Columns must be in order, and rows too if they are `ordered`.
    pub(crate) fn compare(
        mut self,
        expected: &Table,
        ordered: bool,
    ) -> Result<(), String> {
        // JSON without rows names no columns.
        if self.0.rows.is_empty() {
            self.0.columns.clone_from(&expected.columns);
        }
        self.0.types.clone_from(&expected.types);
        for row in &mut self.0.rows {
            for (cell, kind) in row.iter_mut().zip(&expected.types) {
                as_recorded(cell, kind);
            }
        }
        compare::describe(&self.0, expected, ordered).map_or(Ok(()), Err)
    }
}

/// Rewrites a cell of a lesson's JSON as a recording has it: `1.5` becomes
/// `"1.50"` in a decimal column, and `+00:00` becomes `Z`.
fn as_recorded(cell: &mut Value, spark_type: &str) {
    let (head, arguments) = compare::head_and_arguments(spark_type);
    match (head, &*cell) {
        ("timestamp" | "timestamp_ntz", Value::String(text)) => {
            *cell = text.replace(' ', "T").replace("+00:00", "Z").into();
        }
        ("decimal", Value::Number(number)) => {
            let scale = arguments[1].parse().unwrap_or(0);
            let number = number.as_f64().unwrap_or(f64::NAN);
            let text = format!("{number:.scale$}");
            // 1.505 is a wrong answer for 1.50, so it must not be rounded.
            if text.parse() == Ok(number) {
                *cell = text.into();
            }
        }
        _ => {}
    }
}

pub(crate) fn json_lines(table: &Table) -> String {
    let line = |row: &Vec<Value>| {
        let fields: Vec<_> = (table.columns.iter().zip(row))
            .map(|(name, value)| format!("{}: {value}", json!(name)))
            .collect();
        format!("{{{}}}\n", fields.join(", "))
    };
    table.rows.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(values: Value) -> Rows {
        Rows::new("x", values.as_array().unwrap().iter().map(|cell| [cell]))
    }

    #[test]
    fn only_row_order_and_a_float_s_last_digits_are_forgiven() {
        let equal = |a, b| column(a).compare(&column(b).0, false).is_ok();
        assert!(equal(json!([0.1 + 0.2, null]), json!([null, 0.3])));
        assert!(!equal(json!([1.0]), json!([1.000_000_01])));
        assert!(!equal(json!([1]), json!([1.0])));
        assert!(!equal(json!([1_i64 << 53]), json!([(1_i64 << 53) + 1])));
        assert!(!equal(json!([null]), json!([0])));
        assert!(!equal(json!([1, 1, 2]), json!([1, 2, 2])));
        assert!(!equal(json!([]), json!([1])));
        assert!(!equal(json!([1]), json!([])));
    }

    #[test]
    fn row_order_counts_on_request() {
        let up = || column(json!([1, 2]));
        assert!(up().compare(&up().0, true).is_ok());
        assert!(up().compare(&column(json!([2, 1])).0, true).is_err());
    }

    #[test]
    fn column_order_always_counts() {
        let rows = || Rows::from_json(r#"[{"b": 1, "a": 1}]"#).unwrap();
        assert!(rows().compare(&Rows::new("b a", [(1, 1)]).0, false).is_ok());
        assert!(
            rows().compare(&Rows::new("a b", [(1, 1)]).0, false).is_err()
        );
    }
}
