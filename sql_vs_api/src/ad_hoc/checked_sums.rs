//! Makes an integer `SUM` that overflows 64 bits an error, as in Spark.

use std::ops::ControlFlow;

use sqlparser::ast::{
    Expr, Function, FunctionArg, FunctionArgExpr, FunctionArguments,
    Statement, visit_expressions_mut,
};
use sqlparser::dialect::GenericDialect;
use sqlparser::parser::Parser;

/// Adds to each `SUM` a term that is zero, or fails if the sum has wrapped.
/// Summing in 128 bits instead would change the result's type, and Polars
/// cannot group or join on that type.
pub fn rewrite(statement: &mut Statement) {
    let _ = visit_expressions_mut(statement, |expression| {
        if let Expr::Function(sum) = expression
            && sum.name.to_string().eq_ignore_ascii_case("sum")
            && let Some(checked) = checked(sum)
        {
            *expression = checked;
        }
        ControlFlow::<()>::Continue(())
    });
}

/// A wrapped sum is a multiple of 2^64 away from the sum in floats.
fn checked(sum: &Function) -> Option<Expr> {
    let mut in_floats = sum.clone();
    let FunctionArguments::List(list) = &mut in_floats.args else {
        return None;
    };
    let [FunctionArg::Unnamed(FunctionArgExpr::Expr(value))] =
        list.args.as_mut_slice()
    else {
        return None;
    };
    if let Expr::Value(_) = value {
        // Polars SQL counts rows for `SUM(1)` only if it sees the literal.
        return None;
    }
    *value = parse(&format!("CAST({value} AS DOUBLE)"))?;
    parse(&format!(
        "({sum} + CAST(CASE
            WHEN ABS({in_floats} - {sum}) BETWEEN 1.0e19 AND 1.0e300
            THEN 'overflows 64 bits' ELSE '0' END AS TINYINT))"
    ))
}

fn parse(text: &str) -> Option<Expr> {
    Parser::new(&GenericDialect).try_with_sql(text).ok()?.parse_expr().ok()
}
