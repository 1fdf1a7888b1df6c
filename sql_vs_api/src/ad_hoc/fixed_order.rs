//! Groups and joins leave Polars in an order that changes from run to run.

use polars::prelude::*;
use sqlparser::ast::{self, OrderBy, OrderByKind, Statement};

/// Where `planned` has such an operator, adds every output column to the
/// statement's `ORDER BY`, after the user's own keys.
pub fn rewrite(
    statement: &mut Statement,
    planned: &mut LazyFrame,
) -> PolarsResult<()> {
    let plan = planned.explain(false)?;
    let shuffles =
        ["AGGREGATE", "JOIN", "UNIQUE"].iter().any(|op| plan.contains(op));
    let (Statement::Query(query), true) = (statement, shuffles) else {
        return Ok(());
    };
    let order = query.order_by.get_or_insert(OrderBy {
        kind: OrderByKind::Expressions(Vec::new()),
        interpolate: None,
    });
    if let OrderByKind::Expressions(keys) = &mut order.kind {
        let schema = planned.collect_schema()?;
        keys.extend((1..=schema.len()).map(by_position));
    }
    Ok(())
}

fn by_position(position: usize) -> ast::OrderByExpr {
    let position = ast::Value::Number(position.to_string(), false);
    ast::OrderByExpr {
        expr: ast::Expr::value(position),
        options: Default::default(),
        with_fill: None,
    }
}
