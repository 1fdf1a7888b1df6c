//! What surrounds a `SELECT`: CTEs, set operations, the order and the limit.

use polars::prelude::*;
use sqlparser::ast::{
    Cte, Expr, OrderByExpr, OrderByKind, Query, SelectItem, SetExpr,
    SetOperator, SetQuantifier, Values,
};

use super::Planner;
use super::names::Scope;
use super::select::Unsorted;
use crate::audit::{MOST_DIGITS, digits_for_both};
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, FRACTION, Kind, Relation, same_name};
use crate::tree;

impl Planner {
    /// The whole query, with the names that the user sees.
    pub fn result(&mut self, query: &Query) -> Planned<LazyFrame> {
        if let SetExpr::Select(select) = &*query.body {
            for item in &select.projection {
                let SelectItem::UnnamedExpr(expr) = item else { continue };
                if let Expr::BinaryOp { .. } = expr {
                    self.findings
                        .differs(guide::COMPUTED_NAME, tree::words(expr));
                }
            }
        }
        let relation = self.with_ctes(query, true)?;
        let mut names: Vec<String> = Vec::new();
        for column in &relation.columns {
            // Spark lets two columns share a name, and Polars does not.
            let numbers = (2..).map(|n: usize| n.to_string());
            let mut suffixes = column.table.iter().cloned().chain(numbers);
            let mut name = column.name.clone();
            while names.contains(&name)
                && let Some(suffix) = suffixes.next()
            {
                name = format!("{}:{suffix}", column.name);
            }
            names.push(name);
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
        for Column { kind, name, .. } in columns {
            self.note(format!("DISTINCT {}", kind.class), name);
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
        let mut ctes = query.with.iter().flat_map(|with| &with.cte_tables);
        let defined = ctes.try_for_each(|cte| self.define(cte, outer));
        let planned = defined.and_then(|()| self.sorted(query, is_last));
        self.ctes.truncate(outer);
        planned
    }

    /// A CTE may hide one of the `outer` ones, but not one beside it.
    fn define(&mut self, cte: &Cte, outer: usize) -> Planned<()> {
        self.note("WITH", &cte.alias);
        let name = &cte.alias.name;
        if self.ctes[outer..].iter().any(|c| same_name(&c.0, &name.value)) {
            return Err(Stop::rejected(name, "names two CTEs. Rename one"));
        }
        let relation = self.query(&cte.query)?;
        let relation = self.aliased(relation, None, Some(&cte.alias))?;
        self.ctes.push((name.value.clone(), relation));
        Ok(())
    }

    fn sorted(&mut self, query: &Query, is_last: bool) -> Planned<Relation> {
        if query.with.as_ref().is_some_and(|with| with.recursive) {
            return Err(Stop::lacks(&"WITH RECURSIVE", None));
        }
        let order = match query.order_by.as_ref().map(|by| (by, &by.kind)) {
            None => &[][..],
            Some((by, OrderByKind::Expressions(keys)))
                if by.interpolate.is_none() =>
            {
                keys
            }
            Some((other, _)) => return Err(Stop::lacks(other, None)),
        };
        let Unsorted { mut relation, shown, keys } =
            self.body(&query.body, order)?;
        // The limit, and whatever else follows the order.
        let rest =
            Query { with: None, order_by: None, ..query.clone() }.to_string();
        let rest = &rest[query.body.to_string().len()..];

        let (mut by, mut options) = (vec![], SortMultipleOptions::new());
        (options.descending, options.nulls_last) = (vec![], vec![]);
        let mut sort_by = |column: &Column, descends, has_nulls_last| {
            by.push(col(&column.id));
            options.descending.push(descends);
            options.nulls_last.push(has_nulls_last);
        };
        for (key, column) in order.iter().zip(&keys) {
            self.note(format!("ORDER BY {}", column.kind.class), key);
            let ascends = key.options.asc.unwrap_or(true);
            // Polars' SQL counts a null as the largest value, and Spark not.
            let nulls_first = key.options.nulls_first.unwrap_or(ascends);
            sort_by(column, !ascends, !nulls_first);
        }
        if relation.is_shuffled
            && (is_last || !order.is_empty() || !rest.is_empty())
        {
            // So that rows come in one order on every run.
            for column in shown.iter().filter(|c| !c.kind.dtype.is_null()) {
                sort_by(column, false, true);
            }
            relation.is_shuffled = false;
        }
        if !by.is_empty() {
            options.maintain_order = true;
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
        let key = |key: &OrderByExpr| {
            self.key(&key.expr, &items, Scope::of(&[&relation]))
        };
        let keys = order.iter().map(key).collect::<Planned<Vec<_>>>()?;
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
        [mut left, mut right]: [Relation; 2],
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
            let fault = "needs as many columns on each side";
            return Err(Stop::mistake(&verb, fault));
        }
        for (a, b) in left.columns.iter_mut().zip(&mut right.columns) {
            let Some((whole, places)) = digits_for_both(&a.kind, &b.kind)
            else {
                continue;
            };
            if whole + places > MOST_DIGITS {
                self.findings.differs(guide::WIDE_DECIMAL, a.name.clone());
            }
            // Polars adds places but no digits, so a large value turns null.
            let wide =
                col(&a.id).cast(DataType::Decimal(MOST_DIGITS, places));
            left.frame = left.frame.with_column(wide);
            let all = (whole + places).min(MOST_DIGITS);
            a.kind.dtype = DataType::Decimal(all, places);
            b.kind.dtype = a.kind.dtype.clone();
        }
        let query =
            format!("SELECT * FROM \"#0\" {verb} SELECT * FROM \"#1\"");
        let mut frame = self.run(&query, &[&left, &right], &verb)?;
        let schema = frame.collect_schema().unwrap_or_default();
        let mut columns = left.columns;
        for (column, other) in columns.iter_mut().zip(right.columns) {
            let Column { kind, name, id, .. } = column;
            let mut classes = [&kind.class, &other.kind.class];
            classes.sort();
            self.note(format!("{} {verb} {}", classes[0], classes[1]), name);
            let is_rough = kind.is_rough || other.kind.is_rough;
            if kind.dtype != other.kind.dtype {
                *kind =
                    schema.get(id).cloned().map_or(kind.clone(), Kind::from);
            }
            kind.is_rough = is_rough;
        }
        let is_shuffled = left.is_shuffled
            || right.is_shuffled
            || quantifier != SetQuantifier::All;
        Ok(Relation { frame, columns, is_shuffled })
    }

    fn values(&mut self, values: &Values) -> Planned<Relation> {
        let mut relation =
            self.adopt(self.run(&values.to_string(), &[], values)?)?;
        let none = self.adopt(DataFrame::empty().lazy())?;
        for row in &values.rows {
            let kinds = relation.columns.iter_mut().map(|c| &mut c.kind);
            for (all, value) in kinds.zip(&row.content) {
                let Kind { dtype, class, .. } =
                    self.check(&none, value)?.kind;
                if dtype.is_float() && all.dtype.is_integer() {
                    return Err(Stop::Bug(format!(
                        "Polars' SQL would cut `{value}` to an integer. \
                         Write every number of that column with a point"
                    )));
                }
                if class == FRACTION && all.dtype.is_float() {
                    all.class = class.clone();
                }
                self.note(
                    format!("VALUES of {} with {class}", all.class),
                    value,
                );
            }
        }
        Ok(relation)
    }
}
