//! Adds columns to a relation, and filters it.

use sqlparser::ast::{
    Expr, FunctionArg, FunctionArgExpr, FunctionArguments, WindowType,
};

use super::{Planner, listed};
use crate::audit::{Audit, Checked};
use crate::findings::Suspect;
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, Relation};
use crate::tree;

impl Planner {
    /// A column of `relation` for each of `exprs`, added if it is new.
    pub(super) fn compute(
        &mut self,
        relation: &mut Relation,
        as_typed: &[Expr],
    ) -> Planned<Vec<Column>> {
        let is_subquery = |e: &Expr| matches!(e, Expr::InSubquery { .. });
        if as_typed.iter().any(|expr| tree::any(expr, is_subquery)) {
            let cure = Some(guide::SCALAR_SUBQUERY);
            return Err(Stop::lacks(&"IN (SELECT …) as a value", cure));
        }
        refuse_misplaced(as_typed, tree::is_aggregate)?;
        let mut exprs = as_typed.to_vec();
        tree::rewrite(&mut exprs, place_nulls);
        self.lift_inputs(relation, &mut exprs, tree::is_window)?;
        let (mut columns, mut items, mut suspects) = (vec![], vec![], vec![]);
        let mut added: Vec<(Expr, Column)> = Vec::new();
        for (expr, as_typed) in exprs.iter().zip(as_typed) {
            let key = tree::canonical(expr);
            let known = match &key {
                Expr::Identifier(id) => relation.by_id(&id.value),
                _ => added.iter().find(|(k, _)| *k == key).map(|(_, c)| c),
            };
            if let Some(column) = known {
                columns.push(column.clone());
                continue;
            }
            let checked = self.check(relation, expr)?;
            let mut column =
                self.new_column(&tree::words(as_typed), checked.kind);
            column.needs_table = true;
            items.push(format!("{} AS {}", checked.expr, column.expr()));
            suspects.extend(checked.suspects);
            columns.push(column.clone());
            added.push((key, column));
        }
        if !added.is_empty() {
            self.probe(relation, suspects);
            let query = format!("SELECT *, {} FROM \"#0\"", listed(items));
            let added: Vec<_> =
                added.into_iter().map(|each| each.1).collect();
            let part = listed(added.iter().map(|column| &column.name));
            relation.frame = self.run(&query, &[relation], &part)?;
            relation.columns.extend(added);
        }
        Ok(columns)
    }

    /// Keeps the rows that meet every one of `conditions`.
    pub(super) fn filter(
        &mut self,
        relation: &mut Relation,
        conditions: &[Expr],
    ) -> Planned<()> {
        refuse_misplaced(conditions, tree::is_aggregate)?;
        refuse_misplaced(conditions, tree::is_window)?;
        let mut checked = Vec::new();
        for condition in conditions {
            let each = self.check(relation, condition)?;
            self.note(format!("WHERE {}", each.kind.class), condition);
            checked.push(each);
        }
        // A row that a safe condition drops cannot differ on another.
        let (safe, suspect): (Vec<_>, Vec<_>) =
            checked.into_iter().partition(|each| each.suspects.is_empty());
        for group in [safe, suspect].into_iter().filter(|g| !g.is_empty()) {
            // The brackets keep Polars from comparing two literals as text.
            let each = group.iter().map(|each| format!("({})", each.expr));
            let condition = each.collect::<Vec<_>>().join(" AND ");
            let suspects = group.into_iter().flat_map(|each| each.suspects);
            self.probe(relation, suspects.collect());
            let query = format!("SELECT * FROM \"#0\" WHERE {condition}");
            relation.frame =
                self.run(&query, &[relation], &listed(conditions))?;
        }
        Ok(())
    }

    pub(super) fn check(
        &mut self,
        relation: &Relation,
        expr: &Expr,
    ) -> Planned<Checked> {
        let (engine, findings) = (&self.engine, &mut self.findings);
        Audit { engine, relation, findings }.check(expr)
    }

    /// Plans the query that tells whether any row runs into the `suspects`.
    pub(super) fn probe(
        &mut self,
        on: &Relation,
        suspects: Vec<(Suspect, Expr)>,
    ) {
        if suspects.is_empty() {
            return;
        }
        let (suspects, tests): (Vec<_>, Vec<_>) =
            suspects.into_iter().unzip();
        let tests =
            tests.iter().enumerate().map(|(at, t)| format!("{t} AS p{at}"));
        let query = format!("SELECT {} FROM \"#0\"", listed(tests));
        match self.run(&query, &[on], &"") {
            Ok(probe) => self.findings.probes.push((probe, suspects)),
            Err(_) => {
                for (pointer, words) in suspects {
                    self.findings.differs(pointer, words);
                }
            }
        }
    }

    /// Makes a plain column of each input of the calls that are `chosen`.
    /// Polars takes a constant there for a single row, so `SUM(1)` is 1.
    pub(super) fn lift_inputs(
        &mut self,
        relation: &mut Relation,
        exprs: &mut Vec<Expr>,
        chosen: fn(&Expr) -> bool,
    ) -> Planned<()> {
        let mut inputs = Vec::new();
        each_input(exprs, chosen, |input| inputs.push(input.clone()));
        if !inputs.is_empty() {
            let mut columns = self.compute(relation, &inputs)?.into_iter();
            each_input(exprs, chosen, |input| {
                *input = columns.next().map_or(input.clone(), |c| c.expr());
            });
        }
        Ok(())
    }
}

/// Polars computes an aggregate or a window in any clause, and Spark does not.
pub fn refuse_misplaced(
    exprs: &[Expr],
    is_call: fn(&Expr) -> bool,
) -> Planned<()> {
    let fault = "has an aggregate or a window where Spark allows none. \
                 Compute that in a CTE";
    let misplaced = exprs.iter().find(|expr| tree::any(expr, is_call));
    misplaced.map_or(Ok(()), |expr| Err(Stop::rejected(expr, fault)))
}

/// The first argument of each `chosen` call, its filter and its window's keys.
fn each_input(
    exprs: &mut Vec<Expr>,
    chosen: fn(&Expr) -> bool,
    mut visit: impl FnMut(&mut Expr),
) {
    tree::rewrite(exprs, |expr| {
        let (true, Expr::Function(call)) = (chosen(expr), expr) else {
            return;
        };
        if let FunctionArguments::List(list) = &mut call.args
            && let Some(FunctionArg::Unnamed(first)) = list.args.first_mut()
            && let FunctionArgExpr::Expr(first) = first
        {
            visit(first);
        }
        call.filter.iter_mut().for_each(|filter| visit(filter));
        if let Some(WindowType::WindowSpec(window)) = &mut call.over {
            let order = window.order_by.iter_mut().map(|key| &mut key.expr);
            window.partition_by.iter_mut().chain(order).for_each(&mut visit);
        }
    });
}

/// Inside `OVER`, Polars puts nulls first whatever the query says, and gives
/// them no rank. So before each key goes one that says whether it is null.
fn place_nulls(expr: &mut Expr) {
    let Expr::Function(call) = expr else { return };
    let Some(WindowType::WindowSpec(window)) = &mut call.over else { return };
    for key in std::mem::take(&mut window.order_by) {
        let ascends = key.options.asc.unwrap_or(true);
        let is_least = key.options.nulls_first.unwrap_or(ascends) == ascends;
        let test = if is_least { "_0 IS NOT NULL" } else { "_0 IS NULL" };
        let mut flag = key.clone();
        flag.expr = tree::template(test, &[flag.expr]);
        (flag.options.nulls_first, flag.with_fill) = (None, None);
        window.order_by.extend([flag, key]);
    }
}
