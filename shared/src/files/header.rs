//! Matches a file's columns to those that a table declares.

use std::collections::HashSet;

use anyhow::{Result, bail};

use super::Source;
use super::raw::{Origin, RawColumn};
use crate::table::{Kind, Shape, Table};

/// A column of the file that the table takes.
pub(super) struct Match {
    /// Its position in the file.
    pub index: usize,
    pub name: String,
    kind: Option<Kind>,
}

impl Match {
    pub fn column(&self, origin: Origin) -> RawColumn {
        RawColumn { name: self.name.as_str().into(), kind: self.kind, origin }
    }
}

/// Whether `table` takes the file's column `name`.
pub(super) fn wants(table: &Table, name: &str) -> bool {
    table.shape == Shape::Open || kind_of(table, name).is_some()
}

/// The columns to take from those `found`, in the table's order.
pub(super) fn select(
    table: &Table,
    source: &Source,
    found: &[String],
) -> Result<Vec<Match>> {
    let mut seen = HashSet::new();
    let mut matches = Vec::new();
    for (index, name) in found.iter().enumerate() {
        if !wants(table, name) {
            continue;
        }
        if !seen.insert(name.as_str()) {
            bail!(
                "{source}: the header names the column {name:?} twice. \
                 Rename or remove one of them."
            );
        }
        let kind = kind_of(table, name);
        matches.push(Match { index, name: name.clone(), kind });
    }
    if table.shape == Shape::Open {
        return Ok(matches);
    }
    let declared = || table.columns.iter().map(|(name, _)| *name);
    if matches.len() < table.columns.len() {
        bail!(
            "{source}: missing column {}. The table {} needs {}; the file \
             has {}. Add or rename the column.",
            list(declared().filter(|name| !seen.contains(name))),
            table.name,
            list(declared()),
            list(found.iter().map(String::as_str)),
        );
    }
    matches.sort_by_key(|each| declared().position(|name| name == each.name));
    Ok(matches)
}

fn kind_of(table: &Table, name: &str) -> Option<Kind> {
    let declared = table.columns.iter().find(|(each, _)| *each == name);
    declared.map(|(_, kind)| *kind)
}

fn list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let quoted: Vec<_> = names.map(|name| format!("{name:?}")).collect();
    if quoted.is_empty() { "none".to_owned() } else { quoted.join(", ") }
}

#[cfg(test)]
mod tests {
    use crate::files::testing::*;

    #[test]
    fn columns_come_in_the_declared_order() {
        let table = table(&[("a", Text), ("b", Text)]);
        let frame = load(&table, "t.csv", "b,x,x,a\n1,2,3,4\n");
        assert_same(frame, df!("a" => ["4"], "b" => ["1"]));
    }

    #[test]
    fn missing_and_repeated_columns_are_named() {
        let table = table(&[("a", Text)]);
        let missing = load(&table, "t.csv", "b,c\n");
        assert_refused(missing, &["missing column \"a\"", "\"b\", \"c\""]);
        assert_refused(load(&table, "t.csv", "a,a\n"), &["\"a\" twice"]);
    }

    #[test]
    fn names_are_never_patterns() {
        let frame = load(&table(&[]).open(), "t[1].csv", "*,^a$\n1,2\n");
        assert_same(frame, df!("*" => [1i64], "^a$" => [2i64]));
    }
}
