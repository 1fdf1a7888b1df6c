//! A step that was forgotten.

use syn::Expr;

use super::look_up;
use crate::mutant::Change;
use crate::solution::{Solution, range};

const DROPPABLE: &[&str] = &[
    "abs",
    "cache",
    "cast",
    "clip",
    "clip_max",
    "clip_min",
    "convert_time_zone",
    "drop_nans",
    "drop_nulls",
    "fill_nan",
    "fill_null",
    "fill_null_with_strategy",
    "filter",
    "floor",
    "head",
    "limit",
    "not",
    "over",
    "replace",
    "replace_all",
    "replace_time_zone",
    "reverse",
    "round",
    "shift",
    "sort",
    "sort_by",
    "sort_by_exprs",
    "strict_cast",
    "strip_chars",
    "strip_chars_end",
    "strip_chars_start",
    "to_lowercase",
    "to_uppercase",
    "trim",
    "truncate",
    "unique",
    "unique_stable",
    "with_coalesce",
];

const NAMESPACES: &[&str] = &["str", "dt", "list"];

/// What one writes without each of `shared::recipes`. `$0` is the first
/// argument.
const PLAIN_IDIOMS: &[(&str, &str)] = &[
    ("checked", "($1)($0)"),
    ("sum_or_null", "$0.sum()"),
    ("running_sum", "$0.cum_sum(false)"),
    (
        "running_mean",
        "($0.cast(DataType::Float64).cum_sum(false) / $0.cum_count(false))",
    ),
    ("row_number", "$0.cum_count(false).cast(DataType::Int64)"),
    (
        "rank_descending",
        "$0.rank(RankOptions { method: RankMethod::Min, descending: true }, None)",
    ),
    (
        "dense_rank_descending",
        "$0.rank(RankOptions { method: RankMethod::Dense, descending: true }, None)",
    ),
    ("count_distinct", "$0.n_unique()"),
    ("round_half_up", "$0.round($1, RoundMode::HalfAwayFromZero)"),
];

pub fn dropped_calls(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        if !DROPPABLE.contains(&name.as_str()) {
            continue;
        }
        let kept = match &*call.receiver {
            Expr::MethodCall(inner)
                if NAMESPACES.iter().any(|n| inner.method == n) =>
            {
                &inner.receiver
            }
            _ => &call.receiver,
        };
        let mut dropped = range(kept).end..range(call).end;
        if solution.source[dropped.end..].starts_with('?') {
            dropped.end += 1;
        }
        changes.push(Change::new(format!("drop {name}"), dropped, ""));
    }
    changes
}

pub fn plain_idioms(solution: &Solution) -> Vec<Change> {
    let change = |node: &Expr| {
        let Expr::Call(call) = node else { return None };
        let name = solution.text(&call.func).rsplit("::").next()?;
        let mut plain = look_up(PLAIN_IDIOMS, name)?.to_owned();
        for (at, argument) in call.args.iter().enumerate() {
            let argument = format!("({})", solution.text(argument));
            plain = plain.replace(&format!("${at}"), &argument);
        }
        Some(Change::new(format!("plain {name}"), range(call), plain))
    };
    solution.nodes.expressions.iter().filter_map(change).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_recipe_has_a_plain_idiom() {
        let recipes = include_str!("../../../../shared/src/recipes.rs");
        for item in syn::parse_file(recipes).unwrap().items {
            let syn::Item::Fn(recipe) = item else { continue };
            let name = &*recipe.sig.ident.to_string();
            // One only saves typing, and the other is no expression.
            let is_exempt = matches!(name, "map_text" | "read_spark_parquet");
            let is_listed = look_up(PLAIN_IDIOMS, name).is_some();
            assert!(is_listed || is_exempt, "add {name}");
        }
    }
}
