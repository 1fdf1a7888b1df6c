//! The same kinds of change, inside a query. Its keywords are in capitals.

mod query;

use query::Query;

use crate::mutant::Change;
use crate::solution::{Solution, range};

/// Where several match, the first counts, and its words are passed over.
const PHRASES: &[(&str, &[&str])] = &[
    ("<", &["<=", ">", "<>"]),
    ("<=", &["<", "="]),
    (">", &[">=", "<", "<>"]),
    (">=", &[">", "="]),
    ("=", &["<>", "<=", ">="]),
    ("<>", &["=", "<", ">", "IS DISTINCT FROM"]),
    ("!=", &["=", "<", ">", "IS DISTINCT FROM"]),
    ("+", &["-"]),
    ("-", &["+"]),
    ("/", &["*"]),
    ("AND", &["OR"]),
    ("OR", &["AND"]),
    ("NOT", &[""]),
    ("IS NULL", &["IS NOT NULL"]),
    ("MIN", &["MAX"]),
    ("MAX", &["MIN"]),
    ("SUM", &["MAX"]),
    ("AVG", &["MEDIAN"]),
    ("ROW_NUMBER", &["RANK"]),
    ("RANK", &["DENSE_RANK", "ROW_NUMBER"]),
    ("DENSE_RANK", &["RANK"]),
    ("LAG", &["LEAD"]),
    ("LEAD", &["LAG"]),
    ("CAST", &["TRY_CAST"]),
    ("TRY_CAST", &["CAST"]),
    ("LEFT JOIN", &["JOIN", "FULL JOIN"]),
    ("RIGHT JOIN", &["JOIN", "FULL JOIN"]),
    ("FULL JOIN", &["JOIN", "LEFT JOIN", "RIGHT JOIN"]),
    ("INNER JOIN", &["LEFT JOIN"]),
    ("SEMI JOIN", &["ANTI JOIN"]),
    ("ANTI JOIN", &["SEMI JOIN"]),
    ("CROSS JOIN", &[]),
    ("JOIN", &["LEFT JOIN"]),
    ("UNION ALL", &["UNION"]),
    ("UNION", &["UNION ALL"]),
    ("NULLS FIRST", &["NULLS LAST"]),
    ("NULLS LAST", &["NULLS FIRST"]),
    ("SELECT DISTINCT", &["SELECT"]),
    ("DISTINCT", &[""]),
    ("SELECT", &["SELECT DISTINCT"]),
];

/// What opens a list, what parts its items, and whether it can go whole.
const LISTS: &[(&str, &str, bool)] = &[
    ("PARTITION BY", ",", true),
    ("ORDER BY", ",", true),
    ("GROUP BY", ",", false),
    ("USING (", ",", false),
    ("COALESCE (", ",", false),
    ("WHERE", "AND", true),
    ("HAVING", "AND", true),
    ("LIMIT", ",", true),
];

pub fn queries(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for literal in &solution.nodes.literals {
        let Some(query) = Query::at(&solution.source, range(literal)) else {
            continue;
        };
        changes.extend(phrases(&query));
        for at in 0..query.len() {
            for make in [numbers, dropped_items, orders, aggregates, tests] {
                changes.extend(make(&query, at));
            }
        }
    }
    changes
}

fn phrases(query: &Query) -> Vec<Change> {
    let (mut changes, mut at) = (Vec::new(), 0);
    while at < query.len() {
        let found = (PHRASES.iter())
            .find_map(|(old, new)| Some((query.phrase(at, old)?, *new)));
        let (words, others) = found.unwrap_or((at..at + 1, &[]));
        changes.extend(others.iter().map(|new| match *new {
            "" => query.remove(words.clone()),
            _ => query.replace(words.clone(), new),
        }));
        at = words.end;
    }
    changes
}

fn numbers(query: &Query, at: usize) -> Vec<Change> {
    let Ok(number) = query.word(at).parse::<i128>() else {
        return Vec::new();
    };
    let replace = |new: i128| query.replace(at..at + 1, &new.to_string());
    [number - 1, number + 1].map(replace).into()
}

fn dropped_items(query: &Query, at: usize) -> Vec<Change> {
    let mut changes = Vec::new();
    for (opening, separator, is_optional) in LISTS {
        let Some(opening) = query.phrase(at, opening) else { continue };
        match &query.items(opening.end, separator)[..] {
            [only] if *is_optional => {
                changes.push(query.remove(at..only.end))
            }
            [] | [_] => {}
            [others @ .., last] => {
                let with_separator =
                    others.iter().map(|o| o.start..o.end + 1);
                changes
                    .extend(with_separator.map(|words| query.remove(words)));
                changes.push(query.remove(last.start - 1..last.end));
            }
        }
    }
    changes
}

fn orders(query: &Query, at: usize) -> Vec<Change> {
    let Some(opening) = query.phrase(at, "ORDER BY") else {
        return Vec::new();
    };
    let mut changes = Vec::new();
    for key in query.items(opening.end, ",") {
        let text = query.text(&key);
        let (order, nulls) =
            text.split_at(text.find(" NULLS").unwrap_or(text.len()));
        let reversed = match order.strip_suffix(" DESC") {
            Some(value) => format!("{value}{nulls}"),
            None => format!("{} DESC{nulls}", order.trim_end_matches(" ASC")),
        };
        changes.push(query.replace(key.clone(), &reversed));
        if nulls.is_empty() {
            // Polars' default is the opposite of Spark's.
            let end = if order.ends_with(" DESC") { "LAST" } else { "FIRST" };
            changes.push(query.replace(key, &format!("{text} NULLS {end}")));
        }
    }
    changes
}

fn aggregates(query: &Query, at: usize) -> Vec<Change> {
    let name = query.word(at);
    let forms: &[&str] = match name {
        "SUM" | "AVG" | "MIN" | "MAX" => &["ABS($)", "COALESCE($, 0)"],
        "COUNT" if query.word(at + 2) != "*" => &["DISTINCT $", "*"],
        _ => return Vec::new(),
    };
    let arguments = query.items(at + 2, ",");
    let [value] = &arguments[..] else { return Vec::new() };
    let change = |form: &&str| {
        let new = form.replace('$', query.text(value));
        query.replace(at..value.end + 1, &format!("{name}({new})"))
    };
    forms.iter().map(change).collect()
}

/// A column that is compared with a constant.
fn tests(query: &Query, at: usize) -> Vec<Change> {
    let [column, sign, value] = [0, 1, 2].map(|n| query.word(at + n));
    let forms = match sign {
        _ if !column.starts_with(char::is_alphabetic) => Vec::new(),
        "<" | "<=" if value.parse::<f64>().is_ok() => {
            vec![format!("({column} >= 0 AND {column} {sign} {value})")]
        }
        "=" | "<>" | "!=" if value.starts_with('\'') => ["TRIM", "LOWER"]
            .map(|tidy| format!("{tidy}({column}) {sign} {tidy}({value})"))
            .into(),
        _ => Vec::new(),
    };
    forms.iter().map(|new| query.replace(at..at + 3, new)).collect()
}
