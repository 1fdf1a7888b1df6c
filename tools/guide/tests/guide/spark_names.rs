//! Decides which row answers each name that the rows' Spark code calls.

use std::collections::HashMap;

use guide::{Kind, Row};

/// Rows call these to set the scene, so they make no row less simple.
const SCENERY: [&str; 3] = ["agg", "over", "select"];

/// A name goes to the rows that use it with the fewest other calls. So
/// `F.desc` goes to `t.orderBy(F.desc("day"))`, but `orderBy` does not: it
/// goes to `t.orderBy("x", "name")`.
pub fn add_called_names(rows: &mut [Row]) {
    let mut fewest = HashMap::new();
    for row in rows.iter() {
        let (names, count) = calls(row);
        for name in names {
            let known =
                fewest.entry((row.kind == Kind::Sql, name)).or_insert(count);
            *known = count.min(*known);
        }
    }
    for row in rows {
        let (mut names, count) = calls(row);
        names.retain(|name| {
            fewest[&(row.kind == Kind::Sql, name.clone())] == count
                && !row.names.contains(name)
        });
        row.names.splice(0..0, names);
    }
}

/// The names that the Spark code calls, and how many are not scenery.
/// `oracle/tests/test_hints.py` checks them with Python's own parser.
fn calls(row: &Row) -> (Vec<String>, usize) {
    let mut names = Vec::new();
    for (bracket, _) in row.spark.match_indices('(') {
        let before = &row.spark[..bracket];
        let owner = before
            .trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        let name = before[owner.len()..].to_owned();
        // A bare call in Python, such as `list(..)`, is not Spark's.
        let is_sparks = owner.ends_with('.') || row.kind == Kind::Sql;
        if is_sparks
            && !["", "col", "lit"].contains(&&*name)
            && !names.contains(&name)
        {
            names.push(name);
        }
    }
    let count =
        names.iter().filter(|n| !SCENERY.contains(&n.as_str())).count();
    (names, count)
}
