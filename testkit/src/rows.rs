//! A table of JSON values, and what it means for two to be equal.

use std::fmt;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

const RELATIVE_TOLERANCE: f64 = 1e-9;
const ROWS_SHOWN: usize = 5;

/// Named columns and their rows.
#[derive(Debug, Default, Deserialize)]
pub struct Rows {
    pub(crate) columns: Vec<String>,
    pub(crate) rows: Vec<Vec<Value>>,
}

impl Rows {
    /// Spaces separate the `columns`. A row is a tuple or a JSON array.
    pub fn new(
        columns: &str,
        rows: impl IntoIterator<Item = impl Serialize>,
    ) -> Self {
        let cells = |row| serde_json::from_value(json!(row)).expect("a row");
        Self {
            columns: columns.split_whitespace().map(String::from).collect(),
            rows: rows.into_iter().map(cells).collect(),
        }
    }

    /// Parses an array of objects that all have the same keys.
    pub(crate) fn from_json(text: &str) -> Result<Self, String> {
        let records: Vec<Record> = serde_json::from_str(text)
            .map_err(|error| format!("printed no JSON array: {error}"))?;
        let mut table = Self::default();
        for Record { keys, values } in records {
            if !table.rows.is_empty() && keys != table.columns {
                return Err("printed rows whose keys differ".to_owned());
            }
            table.columns = keys;
            table.rows.push(values);
        }
        Ok(table)
    }

    pub(crate) fn to_json_lines(&self) -> String {
        let line = |row: &Vec<Value>| {
            let fields: Vec<_> = (self.columns.iter().zip(row))
                .map(|(name, value)| format!("{}: {value}", json!(name)))
                .collect();
            format!("{{{}}}\n", fields.join(", "))
        };
        self.rows.iter().map(line).collect()
    }

    /// Compares columns in order, then rows in any order.
    pub(crate) fn compare(&self, expected: &Self) -> Result<(), String> {
        // JSON without rows names no columns.
        if !self.rows.is_empty() && self.columns != expected.columns {
            let (found, wanted) = (&self.columns, &expected.columns);
            return Err(format!("columns {found:?}, expected {wanted:?}"));
        }
        let mut extra = self.sorted();
        let mut missing = Vec::new();
        for wanted in expected.sorted().into_iter().rev() {
            match extra.iter().rposition(|row| same_row(row, wanted)) {
                Some(index) => _ = extra.remove(index),
                None => missing.push(wanted),
            }
        }
        if missing.is_empty() && extra.is_empty() {
            return Ok(());
        }
        let (missing, extra) = (sample(&missing), sample(&extra));
        Err(format!("rows differ\n  missing {missing}\n  extra   {extra}"))
    }

    /// The same, and the rows must come in the same order.
    pub(crate) fn compare_in_order(
        &self,
        expected: &Self,
    ) -> Result<(), String> {
        self.compare(expected)?;
        let mut pairs = self.rows.iter().zip(&expected.rows);
        match pairs.position(|(row, wanted)| !same_row(row, wanted)) {
            Some(index) => Err(format!("order differs at row {}", index + 1)),
            None => Ok(()),
        }
    }

    /// Sorting keeps the search for each row's match short.
    fn sorted(&self) -> Vec<&[Value]> {
        let mut rows: Vec<_> = self.rows.iter().map(Vec::as_slice).collect();
        rows.sort_by_cached_key(|row| json!(row).to_string());
        rows
    }
}

fn sample(rows: &[&[Value]]) -> String {
    let shown = &rows[..rows.len().min(ROWS_SHOWN)];
    format!("{}: {}", rows.len(), json!(shown))
}

fn same_row(left: &[Value], right: &[Value]) -> bool {
    left.len() == right.len()
        && left.iter().zip(right).all(|(a, b)| same_cell(a, b))
}

/// Floats may differ in their last digits. An integer is never a float.
fn same_cell(left: &Value, right: &Value) -> bool {
    let float = |value: &Value| value.as_f64().filter(|_| value.is_f64());
    match (float(left), float(right)) {
        (Some(a), Some(b)) => {
            (a - b).abs() <= RELATIVE_TOLERANCE * a.abs().max(b.abs())
        }
        _ => left == right,
    }
}

/// A JSON object in its written order, which `serde_json::Map` forgets.
#[derive(Default)]
struct Record {
    keys: Vec<String>,
    values: Vec<Value>,
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Record {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(
        mut self,
        mut object: M,
    ) -> Result<Self, M::Error> {
        while let Some((key, value)) = object.next_entry()? {
            self.keys.push(key);
            self.values.push(value);
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(values: Value) -> Rows {
        Rows::new("x", values.as_array().unwrap().iter().map(|cell| [cell]))
    }

    #[test]
    fn only_row_order_and_a_float_s_last_digits_are_forgiven() {
        let equal = |a, b| column(a).compare(&column(b)).is_ok();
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
        let (up, down) = (column(json!([1, 2])), column(json!([2, 1])));
        assert!(up.compare_in_order(&up).is_ok());
        assert!(up.compare_in_order(&down).is_err());
    }

    #[test]
    fn column_order_always_counts() {
        let rows = Rows::from_json(r#"[{"b": 1, "a": 1}]"#).unwrap();
        assert!(rows.compare(&Rows::new("b a", [(1, 1)])).is_ok());
        assert!(rows.compare(&Rows::new("a b", [(1, 1)])).is_err());
    }
}
