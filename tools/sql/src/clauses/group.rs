//! `GROUP BY`. Polars computes a window, a sort key or a sum of a key and an
//! aggregate inside each group. So the groups are made first, and the rest is
//! computed from them.

use sqlparser::ast::Expr;

use super::compute::refuse_misplaced;
use super::{Planner, listed};
use crate::refusals::{Planned, Stop};
use crate::relation::Relation;
use crate::tree;

impl Planner {
    /// One row for each group. `exprs` are changed to read from it.
    pub(super) fn group(
        &mut self,
        mut rows: Relation,
        keys: &[Expr],
        exprs: &mut [Expr],
    ) -> Planned<Relation> {
        let mut aggregates = Vec::new();
        exprs.iter().for_each(|expr| gather(expr, &mut aggregates));
        refuse_misplaced(&[keys, &aggregates].concat(), tree::is_window)?;
        let mut columns = self.compute(&mut rows, keys)?;
        let mut known = Vec::new();
        for (key, column) in keys.iter().zip(&columns) {
            self.note(format!("GROUP BY {}", column.kind.class), key);
            known.push((tree::canonical(key), column.expr()));
        }
        columns.sort_by(|a, b| a.id.cmp(&b.id));
        columns.dedup_by(|a, b| a.id == b.id);
        let mut items: Vec<_> =
            columns.iter().map(|c| c.expr().to_string()).collect();
        let by = match keys {
            [] => String::new(),
            _ => format!("GROUP BY {}", listed(&items)),
        };

        let mut lifted = aggregates.clone();
        self.lift_inputs(&mut rows, &mut lifted, tree::is_aggregate)?;
        let mut suspects = Vec::new();
        for (aggregate, as_typed) in lifted.iter().zip(&aggregates) {
            let checked = self.check(&rows, aggregate)?;
            let column =
                self.new_column(&tree::words(aggregate), checked.kind);
            items.push(format!("{} AS {}", checked.expr, column.expr()));
            suspects.extend(checked.suspects);
            known.push((tree::canonical(as_typed), column.expr()));
            columns.push(column);
        }
        if items.is_empty() {
            items.push("COUNT(*)".to_owned());
        }
        self.probe(&rows, suspects);
        for expr in exprs {
            *expr = from_groups(expr, &known)?;
        }
        let query = format!("SELECT {} FROM \"#0\" {by}", listed(items));
        let part = listed(keys.iter().chain(&aggregates));
        let frame = self.run(&query, &[&rows], &part)?;
        Ok(Relation { frame, columns, is_shuffled: !keys.is_empty() })
    }
}

fn gather(expr: &Expr, aggregates: &mut Vec<Expr>) {
    let is_same = |other| tree::canonical(other) == tree::canonical(expr);
    if !tree::is_aggregate(expr) {
        tree::split(expr).1.iter().for_each(|each| gather(each, aggregates));
    } else if !aggregates.iter().any(is_same) {
        aggregates.push(expr.clone());
    }
}

fn from_groups(expr: &Expr, known: &[(Expr, Expr)]) -> Planned<Expr> {
    let key = tree::canonical(expr);
    match known.iter().find(|(each, _)| *each == key) {
        _ if tree::is_literal(expr) => Ok(expr.clone()),
        Some((_, column)) => Ok(column.clone()),
        _ if tree::path_of(expr).is_some() => {
            let fault = "is neither grouped nor inside an aggregate. Add it to \
                         GROUP BY, or take its MIN or MAX";
            Err(Stop::mistake(expr, fault))
        }
        _ => tree::map_operands(expr, |operand| from_groups(operand, known)),
    }
}
