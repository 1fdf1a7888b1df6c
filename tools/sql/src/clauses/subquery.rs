//! `IN (SELECT ..)` and `EXISTS`.

use sqlparser::ast::{Expr, Query, SelectItem, SetExpr, UnaryOperator};
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;

use super::Planner;
use super::join::How;
use super::names::Scope;
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::Relation;
use crate::tree;

impl Planner {
    /// Applies a `WHERE`. A subquery that uses the outer row is a join.
    pub(super) fn keep_where(
        &mut self,
        mut rows: Relation,
        condition: Option<&Expr>,
    ) -> Planned<Relation> {
        let (mut plain, mut correlated) = (Vec::new(), Vec::new());
        for condition in condition.map(tree::conjuncts).unwrap_or_default() {
            let findings = self.findings.clone();
            match self.bind(&condition, Scope::of(&[&rows])) {
                Ok(bound) => plain.push(bound),
                Err(stop @ Stop::Unplanned { .. })
                    if as_join(&condition).is_some() =>
                {
                    self.findings = findings;
                    correlated.push((condition, stop));
                }
                Err(stop) => return Err(stop),
            }
        }
        self.filter(&mut rows, &plain)?;
        for (condition, by_itself) in correlated {
            let joined = self.join_subquery(rows.clone(), &condition);
            let explain = |stop| Scope::of(&[&rows]).explain(stop);
            rows = joined.map_err(explain)?.ok_or(by_itself)?;
        }
        Ok(rows)
    }

    /// Plans a subquery by itself, and leaves the name of its result there.
    pub(super) fn set_aside(&mut self, subquery: &mut Query) -> Planned<()> {
        let relation = self.query(subquery)?;
        let [column] = &relation.columns[..] else {
            let test = format!("IN ({subquery})");
            return Err(Stop::lacks(&test, Some(guide::SCALAR_SUBQUERY)));
        };
        let text = format!("SELECT {0} FROM {0}", column.expr());
        self.engine.tables.push((column.id.clone(), relation.frame));
        let parser = Parser::new(&GenericDialect).try_with_sql(&text);
        let parsed = parser.and_then(|mut parser| parser.parse_query());
        *subquery = *parsed.expect("an id is quoted");
        Ok(())
    }

    /// None if the subquery is more than a filter, or leaves the outer row be.
    fn join_subquery(
        &mut self,
        outer: Relation,
        test: &Expr,
    ) -> Planned<Option<Relation>> {
        let Some((how, value, subquery)) = as_join(test) else {
            return Ok(None);
        };
        let SetExpr::Select(select) = &*subquery.body else {
            return Ok(None);
        };
        let mut rest = select.clone();
        (rest.from, rest.selection, rest.distinct) = (Vec::new(), None, None);
        let items = std::mem::take(&mut rest.projection);
        let exprs: Vec<_> = (items.iter())
            .filter_map(|item| match item {
                SelectItem::UnnamedExpr(expr)
                | SelectItem::ExprWithAlias { expr, .. } => Some(expr),
                _ => None,
            })
            .collect();
        let has_aggregate = exprs.iter().copied().any(tree::has_aggregate);
        let has_window = exprs.iter().copied().any(tree::has_window);
        let is_filter = rest.to_string().trim() == "SELECT";
        if is_filter && value.is_none() && has_aggregate {
            let fault = "does not depend on the rows: an aggregate gives one \
                         even if none match. Write `SELECT 1` in the subquery";
            return Err(Stop::rejected(test, fault));
        }
        let has_more = subquery.to_string() != select.to_string();
        if !is_filter || has_more || has_aggregate || has_window {
            return Ok(None);
        }
        let mut inner = self.from(&select.from)?;
        let both = [&inner, &outer];
        let mut on = Vec::new();
        for condition in select.selection.iter().flat_map(tree::conjuncts) {
            on.push(self.bind(&condition, Scope::of(&both))?);
        }
        let bound = exprs.iter().map(|e| self.bind(e, Scope::of(&both)));
        match (value, &bound.collect::<Planned<Vec<_>>>()?[..]) {
            (None, _) => {}
            (Some(value), [item]) if items.len() == 1 => {
                let value = self.bind(value, Scope::of(&[&outer]))?;
                on.push(tree::template("_0 = _1", &[value, item.clone()]));
            }
            _ => return Ok(None),
        }
        let (on, own): (Vec<_>, Vec<_>) =
            on.into_iter().partition(|each| outer.is_used_by(each));
        if on.is_empty() {
            return Ok(None);
        }
        self.note("a subquery on the outer row", test);
        self.filter(&mut inner, &own)?;
        self.join(outer, inner, how, on, test).map(Some)
    }
}

/// The join that a test is, and the value that it looks for. With a null on
/// either side, `NOT IN` is not an anti join.
fn as_join(test: &Expr) -> Option<(How, Option<&Expr>, &Query)> {
    match tree::bare(test) {
        Expr::Exists { subquery, negated } => {
            let how = if *negated { How::Anti } else { How::Semi };
            Some((how, None, subquery))
        }
        Expr::InSubquery { expr, subquery, negated: false } => {
            Some((How::Semi, Some(expr), subquery))
        }
        Expr::UnaryOp { op: UnaryOperator::Not, expr } => {
            let (how, value, subquery) = as_join(expr)?;
            let is_exists = how == How::Semi && value.is_none();
            is_exists.then_some((How::Anti, None, subquery))
        }
        _ => None,
    }
}
