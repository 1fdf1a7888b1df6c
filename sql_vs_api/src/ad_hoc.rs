//! The user's own query.

use anyhow::{Result, anyhow};
use polars::prelude::*;
use shared::Views;
use sqlparser::ast::{self, OrderBy, OrderByKind, Statement};
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;

use crate::session::run_sql;

pub const SAMPLE: &str =
    "SELECT region, SUM(amount) AS total FROM sales GROUP BY region";

/// Any query, over every table of the course and any that you add:
/// `sql "SELECT * FROM mine" --input mine=export.csv`. This is Polars' SQL as
/// it is, with its differences from Spark's.
pub fn any_query(query: &str, views: Views) -> Result<LazyFrame> {
    let run = |query: &str| {
        let views = views.iter().map(|(name, f)| (name.as_str(), f.clone()));
        let mut frame = run_sql(query, views)?;
        frame.collect_schema().map(|schema| (frame, schema.len()))
    };
    let (frame, columns) = run(query).map_err(|e| with_cure(e, &views))?;
    match in_fixed_order(query, &frame.explain(false)?, columns) {
        Some(ordered) => Ok(run(&ordered).map_or(frame, |(frame, _)| frame)),
        None => Ok(frame),
    }
}

fn with_cure(error: PolarsError, views: &Views) -> anyhow::Error {
    let text = error.to_string();
    let reason = text.split("\n\n").next().unwrap_or_default();
    let names: Vec<_> = views.iter().map(|(name, _)| name.as_str()).collect();
    if reason.contains("relation") && reason.contains("not found") {
        let names = names.join(", ");
        anyhow!("{reason}. Add --input NAME=FILE, or use one of: {names}")
    } else {
        anyhow!("{reason}. Mend the query; --list shows tables and columns")
    }
}

/// Groups and joins come out of Polars in an order that changes from run to
/// run. Where `plan` has one, this is the query with every output column
/// added to its `ORDER BY`, after the user's own keys.
fn in_fixed_order(query: &str, plan: &str, columns: usize) -> Option<String> {
    if !["AGGREGATE", "JOIN", "UNIQUE"].iter().any(|op| plan.contains(op)) {
        return None;
    }
    let mut statements = Parser::parse_sql(&GenericDialect, query).ok()?;
    let Some(Statement::Query(parsed)) = statements.first_mut() else {
        return None;
    };
    let order = parsed.order_by.get_or_insert(OrderBy {
        kind: OrderByKind::Expressions(Vec::new()),
        interpolate: None,
    });
    let OrderByKind::Expressions(keys) = &mut order.kind else { return None };
    keys.extend((1..=columns).map(|position| ast::OrderByExpr {
        expr: ast::Expr::value(ast::Value::Number(
            position.to_string(),
            false,
        )),
        options: Default::default(),
        with_fill: None,
    }));
    Some(parsed.to_string())
}
