//! The tables of a `FROM`.

use polars::prelude::{IntoLazy, col, df};
use sqlparser::ast::{
    Ident, Join, JoinConstraint, JoinOperator, ObjectName, TableAlias,
    TableFactor, TableWithJoins,
};

use super::join::How;
use super::names::Scope;
use super::{Planner, listed};
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, Relation, same_name};
use crate::tree;

impl Planner {
    pub(super) fn from(
        &mut self,
        from: &[TableWithJoins],
    ) -> Planned<Relation> {
        let Some((first, others)) = from.split_first() else {
            let one_row = df!("row" => [true]).unwrap_or_default();
            let mut relation = self.adopt(one_row.lazy())?;
            relation.columns[0].needs_table = true;
            return Ok(relation);
        };
        let mut left = self.joined(first)?;
        // In Spark a comma binds as JOIN does, so ON sees the tables before it.
        for other in others {
            let right = self.factor(&other.relation)?;
            left = self.join(left, right, How::Inner, vec![], other)?;
            for join in &other.joins {
                left = self.join_to(left, join)?;
            }
        }
        Ok(left)
    }

    /// `columns` of `relation` and no others, with new ids: the same table
    /// may be joined to itself.
    pub(super) fn project(
        &mut self,
        relation: Relation,
        columns: &[Column],
    ) -> Relation {
        let mut copy = |column: &Column| Column {
            table: column.table.clone(),
            ..self.new_column(&column.name, column.kind.clone())
        };
        let copies: Vec<_> = columns.iter().map(&mut copy).collect();
        let pairs = columns.iter().zip(&copies);
        let exprs: Vec<_> =
            pairs.map(|(old, new)| col(&old.id).alias(&new.id)).collect();
        let frame = relation.frame.select(exprs);
        Relation { frame, columns: copies, ..relation }
    }

    pub(super) fn aliased(
        &mut self,
        relation: Relation,
        table: Option<&str>,
        alias: Option<&TableAlias>,
    ) -> Planned<Relation> {
        let mut columns: Vec<_> = relation.visible().cloned().collect();
        if let Some(alias) = alias.filter(|alias| !alias.columns.is_empty()) {
            if alias.columns.len() != columns.len() {
                let fault = format!("must name {} columns", columns.len());
                return Err(Stop::mistake(alias, &fault));
            }
            for (column, named) in columns.iter_mut().zip(&alias.columns) {
                column.name = named.name.value.clone();
            }
        }
        let table = alias.map(|alias| alias.name.value.as_str()).or(table);
        columns.iter_mut().for_each(|c| c.table = table.map(String::from));
        Ok(self.project(relation, &columns))
    }

    fn joined(&mut self, tables: &TableWithJoins) -> Planned<Relation> {
        let first = self.factor(&tables.relation)?;
        let mut joins = tables.joins.iter();
        joins.try_fold(first, |left, join| self.join_to(left, join))
    }

    fn join_to(&mut self, left: Relation, join: &Join) -> Planned<Relation> {
        use JoinOperator::*;
        let (how, constraint) = match &join.join_operator {
            Join(on) | Inner(on) | CrossJoin(on) => (How::Inner, on),
            Left(on) | LeftOuter(on) => (How::Left, on),
            Right(on) | RightOuter(on) => (How::Right, on),
            FullOuter(on) => (How::Full, on),
            Semi(on) | LeftSemi(on) => (How::Semi, on),
            Anti(on) | LeftAnti(on) => (How::Anti, on),
            _ => return Err(Stop::lacks(join, None)),
        };
        let right = self.factor(&join.relation)?;
        let names: Vec<Ident> = match constraint {
            JoinConstraint::Using(names) => {
                let parts = names.iter().flat_map(|name| name.0.last());
                parts.filter_map(|part| part.as_ident().cloned()).collect()
            }
            JoinConstraint::Natural => (left.visible())
                .map(|column| Ident::new(&column.name))
                .filter(|name| !right.find(None, name).is_empty())
                .collect(),
            JoinConstraint::On(condition) => {
                let columns = [&left.columns[..], &right.columns].concat();
                let both = Relation { columns, ..left.clone() };
                let on = self.bind(condition, Scope::of(&[&both]))?;
                return self.join(
                    left,
                    right,
                    how,
                    tree::conjuncts(&on),
                    join,
                );
            }
            JoinConstraint::None => Vec::new(),
        };
        match names.is_empty() {
            true => self.join(left, right, how, vec![], join),
            false => self.join_using(left, right, how, &names, join),
        }
    }

    fn factor(&mut self, factor: &TableFactor) -> Planned<Relation> {
        // Whether it has no hint, sample, version or the like.
        let is_plain = |name: &ObjectName, alias: &Option<TableAlias>| {
            let alias =
                alias.as_ref().map_or(String::new(), |a| format!(" {a}"));
            factor.to_string() == format!("{name}{alias}")
        };
        match factor {
            TableFactor::Table { name, alias, args: None, .. }
                if is_plain(name, alias) =>
            {
                let (table, relation) = self.table(name)?;
                self.aliased(relation, Some(&table), alias.as_ref())
            }
            TableFactor::Derived {
                lateral: false,
                subquery,
                alias,
                sample: None,
            } => {
                self.note("a subquery in FROM", factor);
                let relation = self.query(subquery)?;
                self.aliased(relation, None, alias.as_ref())
            }
            TableFactor::NestedJoin { table_with_joins, alias: None } => {
                self.joined(table_with_joins)
            }
            TableFactor::Pivot { .. } => {
                Err(Stop::lacks(factor, Some(guide::PIVOT)))
            }
            _ => Err(Stop::lacks(factor, None)),
        }
    }

    /// A CTE hides a table of its name.
    fn table(&mut self, name: &ObjectName) -> Planned<(String, Relation)> {
        let [part] = &name.0[..] else {
            return Err(Stop::bug(name, guide::GLOBAL_VIEW));
        };
        let wanted = part.as_ident().map_or("", |ident| &ident.value);
        let is_it = |name: &str| same_name(name, wanted);
        if let Some(cte) = self.ctes.iter().rfind(|(cte, _)| is_it(cte)) {
            return Ok(cte.clone());
        }
        let tables = &self.engine.tables;
        let found = (tables.iter().find(|(table, _)| table == wanted))
            .or_else(|| tables.iter().find(|(table, _)| is_it(table)));
        let Some((table, frame)) = found.cloned() else {
            let names = tables.iter().map(|(table, _)| table);
            let mut names: Vec<_> =
                names.filter(|n| !n.contains('#')).collect();
            names.sort();
            let cure = match wanted.to_lowercase().starts_with("read_") {
                true => "takes one file's name, in single quotes".to_owned(),
                false => format!(
                    "is no table. Add --input {wanted}=FILE, or use one of: {}",
                    listed(names)
                ),
            };
            return Err(Stop::mistake(&wanted, &cure));
        };
        Ok((table, self.adopt(frame)?))
    }
}
