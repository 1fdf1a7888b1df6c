//! Polars' joins are right on equal keys alone. With any other condition it
//! makes an inner join of every kind.

use std::fmt::Display;

use sqlparser::ast::{BinaryOperator, Expr, Ident};

use super::Planner;
use super::names::Scope;
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, Relation};
use crate::tree;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum How {
    Inner,
    Left,
    Right,
    Full,
    Semi,
    Anti,
}

impl Planner {
    /// `on` is bound. `part` is what a message should name.
    pub(super) fn join(
        &mut self,
        left: Relation,
        right: Relation,
        how: How,
        on: Vec<Expr>,
        part: &impl Display,
    ) -> Planned<Relation> {
        let (mut keys, mut others) = ([Vec::new(), Vec::new()], Vec::new());
        let mut sides = [left, right];
        let only =
            |expr: &Expr, side: usize| !sides[1 - side].is_used_by(expr);
        let side_of = |expr: &Expr| {
            (0..2).find(|&at| only(expr, at) && sides[at].is_used_by(expr))
        };
        for condition in on {
            if let Expr::BinaryOp { left, op: BinaryOperator::Eq, right } =
                &condition
                && let (Some(a), Some(b)) = (side_of(left), side_of(right))
                && a != b
            {
                keys[a].push((**left).clone());
                keys[b].push((**right).clone());
            } else {
                others.push(condition);
            }
        }
        // A null key matches nothing, so it stands for a condition that fails.
        for condition in others.extract_if(.., |_| how != How::Inner) {
            let side = (0..2).find(|side| only(&condition, *side));
            let Some(key) = side.and_then(|side| keys[side].first_mut())
            else {
                return Err(Stop::bug(&condition, guide::OUTER_CONDITION));
            };
            let operands = [condition, key.clone()];
            *key = tree::template("CASE WHEN _0 THEN _1 END", &operands);
        }
        // Spark tests these before the join, so it can fail on a row that
        // matches nothing. Here they are tested after it.
        let is_cast = |part: &Expr| matches!(part, Expr::Cast { .. });
        for condition in others.iter().filter(|c| tree::any(c, is_cast)) {
            self.note("a cast in ON, beside the keys", condition);
        }
        let mut equalities = Vec::new();
        let left_keys = self.compute(&mut sides[0], &keys[0])?;
        let right_keys = self.compute(&mut sides[1], &keys[1])?;
        for (a, b) in left_keys.iter().zip(right_keys) {
            let test = format!("ON {} = {}", a.kind.class, b.kind.class);
            self.note(test, part);
            equalities.push(format!("{} = {}", a.expr(), b.expr()));
        }
        let kind = match (equalities.is_empty(), how) {
            (false, _) => format!("{how:?} JOIN").to_uppercase(),
            (true, How::Inner) => "CROSS JOIN".to_owned(),
            _ => return Err(Stop::lacks(part, Some(guide::OUTER_CONDITION))),
        };
        self.note(&kind, part);
        let [left, right] = sides;
        let mut query = format!("SELECT * FROM \"#0\" {kind} \"#1\"");
        if !equalities.is_empty() {
            query += &format!(" ON {}", equalities.join(" AND "));
        }
        let frame = self.run(&query, &[&left, &right], part)?;
        let mut joined = Relation { frame, is_shuffled: true, ..left };
        if !matches!(how, How::Semi | How::Anti) {
            joined.columns.extend(right.columns);
        }
        self.filter(&mut joined, &others)?;
        Ok(joined)
    }

    /// As in Spark, each pair of keys becomes one column, at the front.
    pub(super) fn join_using(
        &mut self,
        left: Relation,
        right: Relation,
        how: How,
        names: &[Ident],
        part: &impl Display,
    ) -> Planned<Relation> {
        let mut pairs = Vec::new();
        for name in names {
            let name = Expr::Identifier(Ident::new(&name.value));
            let mut key = |side| self.bind(&name, Scope::of(&[side]));
            pairs.push([key(&left)?, key(&right)?]);
        }
        let each = |text: &str| -> Vec<Expr> {
            pairs.iter().map(|pair| tree::template(text, pair)).collect()
        };
        self.note("USING", part);
        let mut joined =
            self.join(left, right, how, each("_0 = _1"), part)?;
        let merged = each(match how {
            How::Right => "_1",
            How::Full => "COALESCE(_0, _1)",
            _ => "_0",
        });
        let merged = self.compute(&mut joined, &merged)?;
        let place = |key: &Column| {
            pairs.iter().position(|pair| pair.contains(&key.expr()))
        };
        for column in &mut joined.columns {
            column.needs_table |= place(column).is_some();
        }
        joined.columns.sort_by_key(|key| place(key).unwrap_or(usize::MAX));
        joined.columns.retain(|c| merged.iter().all(|m| m.id != c.id));
        let merged = merged.into_iter().zip(names).map(|(column, name)| {
            let name = match column.table {
                Some(_) => column.name,
                None => name.value.clone(),
            };
            Column { name, needs_table: false, ..column }
        });
        joined.columns.splice(..0, merged);
        Ok(joined)
    }
}
