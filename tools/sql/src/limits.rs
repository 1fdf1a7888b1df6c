//! Refuses a query whose plan would take the stack or the memory.

use std::collections::HashMap;
use std::ops::ControlFlow;

use anyhow::{Result, anyhow, ensure};
use sqlparser::ast::{
    BinaryOperator, Expr, Query, Statement, Visit, Visitor, visit_relations,
};
use sqlparser::tokenizer::TokenWithSpan;

use crate::tree;

const MAX_TOKENS: usize = 50_000;
/// Each `+`, `AND` or `OR` in a chain is one level.
const MAX_DEPTH: usize = 300;
/// Polars repeats the argument of some functions, so nesting them doubles.
const MAX_REPEATS: usize = 256;
/// Counted with every CTE written out wherever it is used.
const MAX_TABLES: usize = 100;

pub fn check_length(tokens: &[TokenWithSpan]) -> Result<()> {
    let words = tokens.iter().map(|t| t.token.to_string().to_uppercase());
    let set_operators = words
        .filter(|word| matches!(&**word, "UNION" | "EXCEPT" | "INTERSECT"));
    ensure!(
        tokens.len() <= MAX_TOKENS,
        "the query has more than {MAX_TOKENS} words and signs, which is the \
         limit. Put long lists in a table, with --input"
    );
    ensure!(set_operators.count() < MAX_TABLES, too_many_tables());
    Ok(())
}

pub fn check_shape(statement: &Statement) -> Result<()> {
    let excess = statement.visit(&mut Shape::default()).break_value();
    excess.map_or(Ok(()), |excess| Err(anyhow!(excess)))
}

#[derive(Default)]
struct Shape {
    /// For each enclosing expression, its depth and how often it is repeated.
    enclosing: Vec<(usize, usize)>,
    /// How many tables each CTE stands for.
    ctes: HashMap<String, usize>,
}

impl Shape {
    fn tables_in(&self, part: &impl Visit) -> usize {
        let mut tables = 0_usize;
        let _ = visit_relations(part, |name| {
            let weight = self.ctes.get(&name.to_string()).unwrap_or(&1);
            tables = tables.saturating_add(*weight);
            ControlFlow::<()>::Continue(())
        });
        tables.max(1)
    }
}

impl Visitor for Shape {
    type Break = String;

    fn pre_visit_query(&mut self, query: &Query) -> ControlFlow<String> {
        for cte in query.with.iter().flat_map(|with| &with.cte_tables) {
            // One more, so that a long chain of CTEs counts too.
            let tables = self.tables_in(&cte.query).saturating_add(1);
            self.ctes.insert(cte.alias.name.to_string(), tables);
            if tables > MAX_TABLES {
                return ControlFlow::Break(too_many_tables());
            }
        }
        if self.tables_in(&query.body) > MAX_TABLES {
            return ControlFlow::Break(too_many_tables());
        }
        ControlFlow::Continue(())
    }

    fn pre_visit_expr(&mut self, expression: &Expr) -> ControlFlow<String> {
        let (depth, repeats) = self.enclosing.last().unwrap_or(&(0, 1));
        let depth = depth + levels(expression);
        let repeats = repeats * copies(expression);
        self.enclosing.push((depth, repeats));
        if depth > MAX_DEPTH || repeats > MAX_REPEATS {
            return ControlFlow::Break(format!(
                "an expression is nested too deeply: the limit is \
                 {MAX_DEPTH} operators, 70 of ||, 590 WHENs, or 8 of \
                 BETWEEN, NULLIF and the like. Use \
                 IN for a list, or compute it in steps with a CTE"
            ));
        }
        ControlFlow::Continue(())
    }

    fn post_visit_expr(&mut self, _: &Expr) -> ControlFlow<String> {
        self.enclosing.pop();
        ControlFlow::Continue(())
    }
}

fn levels(expression: &Expr) -> usize {
    match expression {
        // Its frames on the stacks of Polars' threads are far larger.
        Expr::BinaryOp { op: BinaryOperator::StringConcat, .. } => 4,
        Expr::Case { conditions, .. } => conditions.len().div_ceil(2),
        _ => 1,
    }
}

fn copies(expression: &Expr) -> usize {
    let name = tree::function_name(expression).unwrap_or_default();
    match expression {
        Expr::Position { .. } => 4,
        Expr::Between { .. } | Expr::Substring { .. } => 2,
        Expr::Case { operand: Some(_), .. } => 2,
        _ if name == "replace" => {
            let new = tree::split(expression).1.pop();
            2 - usize::from(new.as_ref().is_some_and(tree::is_literal))
        }
        _ if tree::fits(&name, "nullif|sum|avg|left|right|substr|corr") => 2,
        _ => 1,
    }
}

fn too_many_tables() -> String {
    format!(
        "the query combines more than {MAX_TABLES} tables, which is the \
         limit. Run it in steps, with --output and --input"
    )
}
