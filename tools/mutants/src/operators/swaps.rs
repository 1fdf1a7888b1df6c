//! A method, a variant or an operator for one that is easily taken for it.

use syn::Expr;

use super::look_up;
use crate::mutant::Change;
use crate::solution::{Solution, range};

const METHODS: &[(&str, &[&str])] = &[
    ("gt", &["gt_eq", "lt", "neq"]),
    ("gt_eq", &["gt", "lt_eq", "eq"]),
    ("lt", &["lt_eq", "gt", "neq"]),
    ("lt_eq", &["lt", "gt_eq", "eq"]),
    ("eq", &["neq", "eq_missing", "gt_eq", "lt_eq"]),
    ("neq", &["eq", "neq_missing", "gt", "lt"]),
    ("eq_missing", &["eq", "neq_missing"]),
    ("neq_missing", &["neq", "eq_missing"]),
    ("is_null", &["is_not_null"]),
    ("is_not_null", &["is_null"]),
    ("and", &["or"]),
    ("or", &["and", "xor"]),
    ("any", &["all"]),
    ("all", &["any"]),
    ("min", &["max", "first", "last"]),
    ("max", &["min", "first", "last"]),
    ("first", &["last", "min", "max"]),
    ("last", &["first", "min", "max"]),
    ("sum", &["max"]),
    ("mean", &["median"]),
    ("median", &["mean"]),
    ("count", &["len", "drop_nulls().n_unique"]),
    ("n_unique", &["count"]),
    ("cum_sum", &["cum_max"]),
    ("cum_min", &["cum_max"]),
    ("cum_max", &["cum_min"]),
    ("rolling_mean", &["rolling_median"]),
    ("inner_join", &["left_join", "full_join", "semi_join"]),
    ("left_join", &["inner_join", "full_join"]),
    ("full_join", &["inner_join", "left_join"]),
    ("semi_join", &["anti_join", "inner_join"]),
    ("anti_join", &["semi_join"]),
    ("strict_cast", &["cast"]),
    ("cast", &["strict_cast"]),
    ("true_div", &["floor_div"]),
    ("floor_div", &["true_div"]),
    ("floor", &["ceil"]),
    ("ceil", &["floor"]),
    ("clip_min", &["clip_max"]),
    ("clip_max", &["clip_min"]),
    ("limit", &["tail"]),
    ("head", &["tail"]),
    ("tail", &["head"]),
    ("to_uppercase", &["to_lowercase"]),
    ("to_lowercase", &["to_uppercase"]),
    ("strip_chars", &["strip_chars_start", "strip_chars_end"]),
    ("starts_with", &["ends_with", "contains_literal"]),
    ("ends_with", &["starts_with", "contains_literal"]),
    ("replace_all", &["replace"]),
    ("len_chars", &["len_bytes"]),
    ("len_bytes", &["len_chars"]),
    ("pad_start", &["pad_end"]),
    ("pad_end", &["pad_start"]),
    ("year", &["iso_year"]),
    ("iso_year", &["year"]),
    ("day", &["ordinal_day"]),
    ("month_start", &["month_end"]),
    ("month_end", &["month_start"]),
];

const PATHS: &[(&str, &[&str])] = &[
    ("JoinType::Inner", &["JoinType::Left", "JoinType::Semi"]),
    ("JoinType::Left", &["JoinType::Inner", "JoinType::Full"]),
    ("JoinType::Right", &["JoinType::Inner", "JoinType::Left"]),
    ("JoinType::Full", &["JoinType::Left", "JoinType::Right"]),
    ("JoinType::Semi", &["JoinType::Anti", "JoinType::Inner"]),
    ("JoinType::Anti", &["JoinType::Semi"]),
    ("JoinBuildSide::ForceRight", &["JoinBuildSide::ForceLeft"]),
    ("UniqueKeepStrategy::First", &["UniqueKeepStrategy::Last"]),
    ("UniqueKeepStrategy::Last", &["UniqueKeepStrategy::First"]),
    ("UniqueKeepStrategy::Any", &["UniqueKeepStrategy::None"]),
    ("FillNullStrategy::Forward", &["FillNullStrategy::Backward"]),
    ("FillNullStrategy::Backward", &["FillNullStrategy::Forward"]),
    ("RankMethod::Min", &["RankMethod::Dense", "RankMethod::Ordinal"]),
    ("RankMethod::Dense", &["RankMethod::Min"]),
    ("RoundMode::HalfAwayFromZero", &["RoundMode::HalfToEven"]),
    ("RoundMode::HalfToEven", &["RoundMode::HalfAwayFromZero"]),
    (
        "ClosedInterval::Both",
        &["ClosedInterval::Left", "ClosedInterval::Right"],
    ),
    ("ClosedInterval::Left", &["ClosedInterval::Both"]),
    ("ClosedInterval::Right", &["ClosedInterval::Both"]),
    ("ClosedWindow::Both", &["ClosedWindow::Left", "ClosedWindow::Right"]),
    ("ClosedWindow::Left", &["ClosedWindow::Both", "ClosedWindow::Right"]),
    ("ClosedWindow::Right", &["ClosedWindow::Both", "ClosedWindow::Left"]),
    ("concat_lf_diagonal", &["concat"]),
    (
        "FillNullStrategy::Forward(None)",
        &["FillNullStrategy::Forward(Some(1))"],
    ),
    (
        "FillNullStrategy::Backward(None)",
        &["FillNullStrategy::Backward(Some(1))"],
    ),
    ("lit(NULL)", &["lit(0)"]),
];

const OPERATORS: &[(&str, &[&str])] = &[
    ("+", &["-"]),
    ("-", &["+"]),
    ("*", &["+"]),
    ("/", &["*"]),
    ("%", &["/"]),
    ("&&", &["||"]),
    ("||", &["&&"]),
    ("==", &["!=", "<=", ">="]),
    ("!=", &["=="]),
    ("<", &["<="]),
    ("<=", &["<", "=="]),
    (">", &[">="]),
    (">=", &[">", "=="]),
];

fn swaps(
    solution: &Solution,
    table: &[(&str, &[&str])],
    place: std::ops::Range<usize>,
) -> Vec<Change> {
    let others = look_up(table, &solution.source[place.clone()]);
    let swap =
        |new: &&str| Change::swap(&solution.source, place.clone(), new);
    others.unwrap_or_default().iter().map(swap).collect()
}

pub fn methods(solution: &Solution) -> Vec<Change> {
    let names = solution.calls().map(|(_, call)| range(&call.method));
    names.flat_map(|name| swaps(solution, METHODS, name)).collect()
}

pub fn paths(solution: &Solution) -> Vec<Change> {
    let nodes = solution.nodes.expressions.iter();
    nodes.flat_map(|node| swaps(solution, PATHS, range(node))).collect()
}

pub fn operators(solution: &Solution) -> Vec<Change> {
    let changes = |node: &Expr| match node {
        Expr::Binary(binary) => swaps(solution, OPERATORS, range(&binary.op)),
        Expr::Unary(unary) if solution.text(&unary.op) != "*" => {
            let says = format!("drop {}", solution.text(&unary.op));
            vec![Change::new(says, range(&unary.op), "")]
        }
        _ => Vec::new(),
    };
    solution.nodes.expressions.iter().flat_map(changes).collect()
}
