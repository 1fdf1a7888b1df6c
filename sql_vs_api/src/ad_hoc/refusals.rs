//! Adds the cure to an error, and the recipe if Spark would run the query.

use std::ops::ControlFlow;

use anyhow::{Error, Result, anyhow, ensure};
use polars::prelude::PolarsError;
use sqlparser::ast::{
    Expr, Query, Select, SelectItem, Statement, Visit, Visitor,
    visit_expressions,
};

use super::guide::{self, Entry};
use super::warnings::order_keys;

pub fn with_cure(
    error: &PolarsError,
    statement: &Statement,
    tables: &[String],
) -> Error {
    let text = error.to_string();
    let reason = errors::headline(&text);
    if let Some(recipe) = recipe(reason, statement, tables) {
        anyhow!("{reason}. {recipe}")
    } else if reason.contains("relation '") {
        let tables = tables.join(", ");
        anyhow!("{reason}. Add --input NAME=FILE, or use one of: {tables}")
    } else {
        anyhow!("{reason}. Mend the query; --list shows tables and columns")
    }
}

/// Polars sorts after grouping, where an aggregate is one value for all rows.
pub fn check_order(statement: &Statement) -> Result<()> {
    let found = statement.visit(&mut AggregateInOrder).is_break();
    ensure!(
        !found,
        "Polars cannot order by an aggregate. {}",
        guide::ORDER_AGGREGATE
    );
    Ok(())
}

fn recipe(
    reason: &str,
    statement: &Statement,
    tables: &[String],
) -> Option<Entry> {
    // The name that was not found comes first, then any that would do.
    let mut names = reason.split(['"', '\'']).skip(1).step_by(2);
    let missing = names.next().unwrap_or_default();
    let mut known = names.chain(tables.iter().map(String::as_str));
    let is_in_other_case = |name: &str| {
        name != missing && name.to_lowercase() == missing.to_lowercase()
    };
    Some(match reason {
        _ if reason.contains("mixed asc/desc") => guide::MIXED_DIRECTIONS,
        _ if reason.contains("multiple fields") => guide::TWO_KEYS,
        _ if reason.contains("RANGE-based") => guide::RANGE_FRAME,
        _ if reason.contains("'ROWS BETWEEN") => guide::BOUNDED_FRAME,
        _ if reason.contains("unsupported function") => guide::FUNCTION,
        _ if !reason.contains("not found") => return None,
        _ if missing == "global_temp" => guide::GLOBAL_VIEW,
        _ if statement.visit(&mut Alias(missing)).is_break() => {
            guide::REUSED_ALIAS
        }
        _ if known.any(is_in_other_case) => guide::LETTER_CASE,
        _ => return None,
    })
}

/// Stops at a `SELECT` that defines this alias from other columns.
struct Alias<'a>(&'a str);

impl Visitor for Alias<'_> {
    type Break = ();

    fn pre_visit_select(&mut self, select: &Select) -> ControlFlow<()> {
        select.projection.iter().try_for_each(|item| match item {
            SelectItem::ExprWithAlias { alias, expr }
                if alias.value == self.0 && expr.to_string() != self.0 =>
            {
                ControlFlow::Break(())
            }
            _ => ControlFlow::Continue(()),
        })
    }
}

struct AggregateInOrder;

impl Visitor for AggregateInOrder {
    type Break = ();

    fn pre_visit_query(&mut self, query: &Query) -> ControlFlow<()> {
        const AGGREGATES: [&str; 8] = [
            "sum", "count", "avg", "min", "max", "median", "stddev",
            "variance",
        ];
        order_keys(query).iter().try_for_each(|key| {
            visit_expressions(key, |expression| match expression {
                Expr::Function(f)
                    if f.over.is_none()
                        && AGGREGATES.contains(
                            &f.name.to_string().to_lowercase().as_str(),
                        ) =>
                {
                    ControlFlow::Break(())
                }
                _ => ControlFlow::Continue(()),
            })
        })
    }
}
