//! A step that looks harmless, and is on tidy data.

use syn::{BinOp, Expr};

use super::TIDYINGS;
use crate::mutant::Change;
use crate::solution::{Kind, Solution, range};

const SUMS: &[&str] =
    &["sum", "cum_sum", "rolling_sum", "sum_or_null", "running_sum"];
const MEANS: &[&str] = &["mean", "median", "rolling_mean", "running_mean"];
const EXTREMES: &[&str] = &["min", "max", "cum_min", "cum_max"];
const EQUALITIES: &[&str] = &["eq", "neq", "eq_missing", "neq_missing"];

fn append(
    solution: &Solution,
    says: String,
    to: &Expr,
    step: &str,
) -> Change {
    Change::new(says, range(to), format!("({}){step}", solution.text(to)))
}

/// Every method and function that is called, with what it is applied to.
fn applications(solution: &Solution) -> impl Iterator<Item = (&str, &Expr)> {
    solution.nodes.expressions.iter().filter_map(|node| match node {
        Expr::MethodCall(call) => {
            Some((solution.text(&call.method), &*call.receiver))
        }
        Expr::Call(call) => {
            Some((solution.text(&call.func), call.args.first()?))
        }
        _ => None,
    })
}

pub fn tidied_aggregates(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, value) in applications(solution) {
        let kind = solution.kind_of(value);
        let mut before = |verb: &str, step: &str| {
            let says = format!("{verb} before {name}");
            changes.push(append(solution, says, value, step));
        };
        if ["n_unique", "count_distinct", "drop_nulls"].contains(&name)
            && kind == Some(Kind::Text)
        {
            TIDYINGS.iter().for_each(|(verb, step)| before(verb, step));
        }
        if kind.is_some_and(|kind| kind != Kind::Number) {
            continue;
        }
        if [SUMS, MEANS, EXTREMES].concat().contains(&name) {
            before("abs", ".abs()");
            before("zero for null", ".fill_null(lit(0))");
        }
        if ["sum", "mean", "sum_or_null"].contains(&name) {
            before("unique", ".unique()");
        }
    }
    changes
}

pub fn tidied_comparisons(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        let Some(other) = call.args.first() else { continue };
        let is_text = solution.kind_of(&call.receiver) == Some(Kind::Text)
            || solution.text(other).starts_with("lit(\"");
        if !(is_text && EQUALITIES.contains(&name.as_str())) {
            continue;
        }
        for (verb, step) in TIDYINGS {
            let says = format!("{verb} before {name}");
            let tidied = format!("({}){step}", solution.text(other));
            let change = append(solution, says, &call.receiver, step);
            changes.push(change.and(range(other), tidied));
        }
    }
    changes
}

/// "Below 3" read as "from 0 to 2".
pub fn bounds(solution: &Solution) -> Vec<Change> {
    let is_upper = |name: &str| ["lt", "lt_eq"].contains(&name);
    (solution.calls().filter(|(name, _)| is_upper(name)))
        .map(|(name, call)| {
            let (test, value) =
                (solution.text(call), solution.text(&call.receiver));
            let new = format!("({value}).clone().gt_eq(0).and({test})");
            Change::new(format!("at least 0 beside {name}"), range(call), new)
        })
        .collect()
}

/// A difference that is taken never to be negative.
pub fn clamped_differences(solution: &Solution) -> Vec<Change> {
    let is_difference = |node: &&Expr| matches!(node, Expr::Binary(b) if matches!(b.op, BinOp::Sub(_)));
    (solution.nodes.expressions.iter().filter(is_difference))
        .map(|node| append(solution, "abs after -".into(), node, ".abs()"))
        .collect()
}

/// A count of days that starts again each year, or each month.
pub fn day_numbers(solution: &Solution) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, call) in solution.calls() {
        if ["cast", "strict_cast", "to_physical"].contains(&name.as_str())
            && solution.kind_of(&call.receiver) == Some(Kind::Date)
        {
            for part in ["ordinal_day", "day"] {
                let says = format!("{part} before {name}");
                let step = format!(".dt().{part}()");
                changes.push(append(solution, says, &call.receiver, &step));
            }
        }
    }
    changes
}
