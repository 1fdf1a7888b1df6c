//! The keys of a partition, a sort, a group or a join.

use syn::{Expr, ExprArray, ExprMethodCall};

use super::{TIDYINGS, look_up};
use crate::mutant::Change;
use crate::solution::{Kind, Solution, range};

const JOINS: &[(&str, &str)] = &[
    ("inner_join", "Inner"),
    ("left_join", "Left"),
    ("full_join", "Full"),
    ("semi_join", "Semi"),
    ("anti_join", "Anti"),
];
const GROUPINGS: &[&str] = &["over", "group_by", "group_by_stable"];
const SORTS: &[&str] = &["sort", "sort_by", "sort_by_exprs"];

fn array(node: &Expr) -> Option<&ExprArray> {
    match node {
        Expr::Array(array) => Some(array),
        Expr::Reference(reference) => array(&reference.expr),
        // `cols([..])` and `Some(cols([..]))`
        Expr::Call(call) => array(call.args.first()?),
        _ => None,
    }
}

/// The array that `node` is, or that it names.
fn list<'a>(solution: &'a Solution, node: &'a Expr) -> Option<&'a ExprArray> {
    let name = solution.text(node).trim_start_matches('&');
    let binding = format!("let {name} =");
    array(node).or_else(|| {
        let mut arrays = solution.nodes.expressions.iter().filter_map(array);
        arrays.find(|array| {
            let before = &solution.source[..range(array).start];
            before.trim_end().ends_with(&binding)
        })
    })
}

/// The arguments that hold a call's keys: two for a join.
fn key_arguments<'a>(name: &str, call: &'a ExprMethodCall) -> Vec<&'a Expr> {
    let arguments = call.args.iter();
    if name == "join" || look_up(JOINS, name).is_some() {
        arguments.skip(1).take(2).collect()
    } else if [GROUPINGS, SORTS, &["unique", "unique_stable"]]
        .concat()
        .contains(&name)
    {
        arguments.take(1).collect()
    } else {
        Vec::new()
    }
}

pub fn dropped_keys(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        let arguments = key_arguments(&name, call).into_iter();
        let mut lists: Vec<_> =
            arguments.filter_map(|node| list(solution, node)).collect();
        let Some(&keys) = lists.first() else { continue };
        if SORTS.contains(&name.as_str()) {
            // Or the flags would outnumber the keys, and Polars would refuse.
            let flags =
                solution.calls().filter(|(n, _)| n.ends_with("_multi"));
            lists.extend(flags.filter_map(|(_, c)| array(c.args.first()?)));
        }
        lists.retain(|list| list.elems.len() == keys.elems.len());
        lists.dedup_by_key(|list| range(list));
        if keys.elems.len() < 2 {
            continue;
        }
        for (at, key) in keys.elems.iter().enumerate() {
            let without = |list: &ExprArray| {
                let mut texts: Vec<_> =
                    list.elems.iter().map(|e| solution.text(e)).collect();
                texts.remove(at);
                format!("[{}]", texts.join(", "))
            };
            let says = format!("drop key {}", label(solution, key));
            let first = Change::new(says, range(keys), without(keys));
            changes.push(lists[1..].iter().fold(first, |change, list| {
                change.and(range(list), without(list))
            }));
        }
    }
    changes
}

/// Text keys that match in spite of their case or spaces.
pub fn tidied_keys(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        if SORTS.contains(&name.as_str()) || name.starts_with("unique") {
            continue;
        }
        let arguments = key_arguments(&name, call);
        let keys_in = |node| match list(solution, node) {
            Some(list) => list.elems.iter().collect(),
            None => vec![node],
        };
        let Some(&first) = arguments.first() else { continue };
        for (at, key) in keys_in(first).into_iter().enumerate() {
            if solution.kind_of(key) != Some(Kind::Text) {
                continue;
            }
            for (verb, step) in TIDYINGS {
                let tidied = |node| {
                    let mut keys: Vec<_> = (keys_in(node).into_iter())
                        .map(|key| {
                            format!("Expr::from({})", solution.text(key))
                        })
                        .collect();
                    keys.iter_mut().skip(at).take(1).for_each(|k| *k += step);
                    match list(solution, node) {
                        Some(_) => format!("[{}]", keys.join(", ")),
                        None => keys.concat(),
                    }
                };
                let says = format!("{verb} key {}", label(solution, key));
                let change = Change::new(says, range(first), tidied(first));
                changes.push(
                    arguments[1..].iter().fold(change, |c, node| {
                        c.and(range(node), tidied(node))
                    }),
                );
            }
        }
    }
    changes
}

/// A join in which null matches null.
pub fn matching_nulls(solution: &Solution) -> Vec<Change> {
    let change = |(name, call): (String, &ExprMethodCall)| {
        let texts: Vec<_> =
            call.args.iter().map(|a| solution.text(a)).collect();
        let arguments = match (look_up(JOINS, &name), &texts[..]) {
            (Some(how), [other, left, right]) => format!(
                "{other}, [Expr::from({left})], [Expr::from({right})], JoinArgs \
                 {{ nulls_equal: true, ..JoinArgs::new(JoinType::{how}) }}"
            ),
            // A flag that is written out is flipped, as any other is.
            (None, [other, left, right, args])
                if name == "join"
                    && !solution.source.contains("nulls_equal:") =>
            {
                format!(
                    "{other}, {left}, {right}, \
                     JoinArgs {{ nulls_equal: true, ..{args} }}"
                )
            }
            _ => return None,
        };
        let place = range(&call.method).start..range(call).end;
        let says = format!("nulls_equal in {name}");
        Some(Change::new(says, place, format!("join({arguments})")))
    };
    solution.calls().filter_map(change).collect()
}

/// Nulls at one end for every key, and each default of a sort reversed.
pub fn sort_orders(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        let Some(options) = call.args.last() else { continue };
        if !SORTS.contains(&name.as_str()) {
            continue;
        }
        let written = solution.text(options);
        let is_default = written == "Default::default()";
        let base = if is_default {
            "SortMultipleOptions::default()"
        } else {
            written
        };
        let mut set = |says: String, setting: String| {
            let new = format!("{base}.{setting}");
            changes.push(Change::new(says, range(options), new));
        };
        set("nulls last on every key".into(), "with_nulls_last(true)".into());
        if !is_default {
            set(
                "nulls first on every key".into(),
                "with_nulls_last(false)".into(),
            );
            continue;
        }
        let Some(keys) = list(solution, &call.args[0]) else { continue };
        for (at, key) in keys.elems.iter().enumerate() {
            let flags: Vec<_> =
                (0..keys.elems.len()).map(|n| n == at).collect();
            let key = label(solution, key);
            set(
                format!("{key} descending"),
                format!("with_order_descending_multi({flags:?})"),
            );
            if flags.len() > 1 {
                set(
                    format!("nulls last on {key}"),
                    format!("with_nulls_last_multi({flags:?})"),
                );
            }
        }
    }
    changes
}

/// `day`, for `"day"` and `col("day")` alike.
fn label<'a>(solution: &'a Solution, key: &Expr) -> &'a str {
    let text = solution.text(key);
    text.split('"').nth(1).unwrap_or(text)
}
