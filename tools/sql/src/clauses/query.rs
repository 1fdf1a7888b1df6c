//! What surrounds a `SELECT`: CTEs, set operations, the order and the limit.

use polars::prelude::{
    IntoLazy, LazyFrame, SortMultipleOptions, UniqueKeepStrategy, col, cols,
};
use sqlparser::ast::{
    Expr, OrderBy, OrderByExpr, OrderByKind, Query, SelectItem, SetExpr,
    SetOperator, SetQuantifier, Values,
};

use super::Planner;
use super::names::Scope;
use super::select::Unsorted;
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, FRACTION, Relation, same_name};
use crate::tree;

impl Planner {
    /// The whole query, with the names that the user sees.
    pub fn result(&mut self, query: &Query) -> Planned<LazyFrame> {
        if let SetExpr::Select(select) = &*query.body {
            for item in &select.projection {
                if let SelectItem::UnnamedExpr(expr @ Expr::BinaryOp { .. }) =
                    item
                {
                    self.findings
                        .differs(guide::COMPUTED_NAME, tree::words(expr));
                }
            }
        }
        let relation = self.with_ctes(query, true)?;
        let mut names: Vec<String> = Vec::new();
        for column in &relation.columns {
            // Spark lets two columns share a name, and Polars does not.
            let name = &column.name;
            let suffixes = column
                .table
                .iter()
                .cloned()
                .chain((2..).map(|n| n.to_string()));
            let mut choices = [name.clone()]
                .into_iter()
                .chain(suffixes.map(|s| format!("{name}:{s}")));
            let free = choices.find(|choice| !names.contains(choice));
            names.extend(free);
        }
        let ids = relation.columns.iter().map(|column| &column.id);
        Ok(relation.frame.rename(ids, names, true))
    }

    pub(super) fn query(&mut self, query: &Query) -> Planned<Relation> {
        self.with_ctes(query, false)
    }

    pub(super) fn distinct(
        &mut self,
        relation: &mut Relation,
        columns: &[Column],
    ) {
        for column in columns {
            self.note(
                format!("DISTINCT {}", column.kind.class),
                &column.name,
            );
        }
        let subset = cols(columns.iter().map(|column| column.id.as_str()));
        let frame = std::mem::take(&mut relation.frame);
        relation.frame =
            frame.unique_stable(Some(subset), UniqueKeepStrategy::Any);
        relation.is_shuffled = true;
    }

    fn with_ctes(
        &mut self,
        query: &Query,
        is_last: bool,
    ) -> Planned<Relation> {
        let outer = self.ctes.len();
        let mut plan = || {
            for cte in query.with.iter().flat_map(|with| &with.cte_tables) {
                self.note("WITH", &cte.alias);
                let name = &cte.alias.name;
                if self.ctes[outer..]
                    .iter()
                    .any(|c| same_name(&c.0, &name.value))
                {
                    return Err(Stop::rejected(
                        name,
                        "names two CTEs. Rename one",
                    ));
                }
                let relation = self.query(&cte.query)?;
                let relation =
                    self.aliased(relation, None, Some(&cte.alias))?;
                self.ctes.push((cte.alias.name.value.clone(), relation));
            }
            self.sorted(query, is_last)
        };
        let planned = plan();
        self.ctes.truncate(outer);
        planned
    }

    fn sorted(&mut self, query: &Query, is_last: bool) -> Planned<Relation> {
        let is_recursive =
            query.with.as_ref().is_some_and(|with| with.recursive);
        let order = match &query.order_by {
            _ if is_recursive => {
                return Err(Stop::lacks(&"WITH RECURSIVE", None));
            }
            None => &[][..],
            Some(OrderBy {
                kind: OrderByKind::Expressions(keys),
                interpolate: None,
            }) => keys,
            Some(other) => return Err(Stop::lacks(other, None)),
        };
        let Unsorted { mut relation, shown, keys } =
            self.body(&query.body, order)?;
        // The limit, and whatever else follows the order.
        let rest =
            Query { with: None, order_by: None, ..query.clone() }.to_string();
        let rest = &rest[query.body.to_string().len()..];

        let (mut by, mut descending, mut nulls_last) =
            (vec![], vec![], vec![]);
        for (key, column) in order.iter().zip(&keys) {
            self.note(format!("ORDER BY {}", column.kind.class), key);
            let ascends = key.options.asc.unwrap_or(true);
            by.push(col(&column.id));
            descending.push(!ascends);
            // Polars' SQL counts a null as the largest value, and Spark not.
            nulls_last.push(!key.options.nulls_first.unwrap_or(ascends));
        }
        if relation.is_shuffled
            && (is_last || !order.is_empty() || !rest.is_empty())
        {
            // So that rows come in one order on every run.
            for column in shown.iter().filter(|c| !c.kind.dtype.is_null()) {
                by.push(col(&column.id));
                descending.push(false);
                nulls_last.push(true);
            }
            relation.is_shuffled = false;
        }
        if !by.is_empty() {
            let options = SortMultipleOptions::new()
                .with_order_descending_multi(descending)
                .with_nulls_last_multi(nulls_last)
                .with_maintain_order(true);
            relation.frame = relation.frame.sort_by_exprs(by, options);
        }
        let mut relation = self.project(relation, &shown);
        if !rest.is_empty() {
            let words =
                rest.split(' ').filter(|word| word.parse::<u64>().is_err());
            self.note(words.collect::<Vec<_>>().join(" ").trim(), &rest);
            let query = format!("SELECT * FROM \"#0\"{rest}");
            relation.frame = self.run(&query, &[&relation], &rest)?;
        }
        Ok(relation)
    }

    fn body(
        &mut self,
        body: &SetExpr,
        order: &[OrderByExpr],
    ) -> Planned<Unsorted> {
        let mut relation = match body {
            SetExpr::Select(select) => return self.select(select, order),
            SetExpr::Query(query) => self.query(query)?,
            SetExpr::Values(values) => self.values(values)?,
            SetExpr::SetOperation { left, op, set_quantifier, right } => {
                let sides = [self.side(left)?, self.side(right)?];
                self.combine(sides, *op, *set_quantifier)?
            }
            other => return Err(Stop::lacks(other, None)),
        };
        let shown = relation.columns.clone();
        let items: Vec<_> = shown.iter().map(Column::expr).collect();
        let mut keys = Vec::new();
        for key in order {
            keys.push(self.key(
                &key.expr,
                &items,
                Scope::of(&[&relation]),
            )?);
        }
        let keys = self.compute(&mut relation, &keys)?;
        Ok(Unsorted { relation, shown, keys })
    }

    fn side(&mut self, body: &SetExpr) -> Planned<Relation> {
        let Unsorted { relation, shown, .. } = self.body(body, &[])?;
        Ok(self.project(relation, &shown))
    }

    /// One operation at a time: Polars takes the outermost one's kind for all.
    fn combine(
        &mut self,
        [left, right]: [Relation; 2],
        op: SetOperator,
        quantifier: SetQuantifier,
    ) -> Planned<Relation> {
        let op =
            if op == SetOperator::Minus { SetOperator::Except } else { op };
        let verb = match quantifier {
            SetQuantifier::None | SetQuantifier::Distinct => op.to_string(),
            SetQuantifier::All if op == SetOperator::Union => {
                format!("{op} ALL")
            }
            _ => {
                return Err(Stop::lacks(&format!("{op} {quantifier}"), None));
            }
        };
        if left.columns.len() != right.columns.len() {
            return Err(Stop::mistake(
                &verb,
                "needs as many columns on each side",
            ));
        }
        let query =
            format!("SELECT * FROM \"#0\" {verb} SELECT * FROM \"#1\"");
        let mut frame = self.run(&query, &[&left, &right], &verb)?;
        let schema = frame.collect_schema().unwrap_or_default();
        let mut columns = left.columns;
        for (column, other) in columns.iter_mut().zip(right.columns) {
            let mut classes = [&column.kind.class, &other.kind.class];
            classes.sort();
            self.note(
                format!("{} {verb} {}", classes[0], classes[1]),
                &column.name,
            );
            let is_rough = column.kind.is_rough || other.kind.is_rough;
            match schema.get(&column.id) {
                Some(dtype) if column.kind.dtype != other.kind.dtype => {
                    column.kind = dtype.clone().into()
                }
                _ => {}
            }
            column.kind.is_rough = is_rough;
        }
        let is_shuffled = left.is_shuffled
            || right.is_shuffled
            || quantifier != SetQuantifier::All;
        Ok(Relation { frame, columns, is_shuffled })
    }

    fn values(&mut self, values: &Values) -> Planned<Relation> {
        let mut relation =
            self.adopt(self.run(&values.to_string(), &[], values)?)?;
        let none = self.adopt(polars::frame::DataFrame::empty().lazy())?;
        for row in &values.rows {
            for (column, value) in
                relation.columns.iter_mut().zip(&row.content)
            {
                let kind = self.check(&none, value)?.kind;
                let is_cut =
                    kind.dtype.is_float() && column.kind.dtype.is_integer();
                if is_cut {
                    let cure =
                        "Write every number of that column with a point";
                    return Err(Stop::Bug(format!(
                        "Polars' SQL would cut `{value}` to an integer. {cure}"
                    )));
                }
                if kind.class == FRACTION && column.kind.dtype.is_float() {
                    column.kind.class = kind.class.clone();
                }
                let construct = format!(
                    "VALUES of {} with {}",
                    column.kind.class, kind.class
                );
                self.note(construct, value);
            }
        }
        Ok(relation)
    }
}
