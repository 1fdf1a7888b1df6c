//! Groups operators as Spark does, where Polars' parser would not.

use sqlparser::ast::BinaryOperator::{
    Custom, Divide, Minus, Modulo, Multiply, Plus, StringConcat,
};
use sqlparser::ast::Expr;
use sqlparser::keywords::Keyword::{DISTINCT, FROM, IS, NOT, NoKeyword};
use sqlparser::tokenizer::{Token, TokenWithSpan};

use crate::tree;

/// The parser takes `a IS DISTINCT FROM b OR c` to compare `a` with `b OR c`.
/// A custom operator binds where Spark's does: between `=` and `NOT`.
pub fn mark_distinct_from(tokens: &mut Vec<TokenWithSpan>) {
    let keyword = |token: &TokenWithSpan| match &token.token {
        Token::Word(word) => word.keyword,
        _ => NoKeyword,
    };
    for at in (0..tokens.len()).rev() {
        let next: Vec<_> = tokens[at..].iter().take(4).map(keyword).collect();
        let (length, name) = match next[..] {
            [IS, DISTINCT, FROM, ..] => (3, "IS DISTINCT FROM"),
            [IS, NOT, DISTINCT, FROM] => (4, "IS NOT DISTINCT FROM"),
            _ => continue,
        };
        tokens[at].token = Token::CustomBinaryOperator(name.to_owned());
        tokens.drain(at + 1..at + length);
    }
}

/// Whether Spark's grammar needs brackets here, as in `a IS NULL = b`.
pub fn lacks_brackets(expr: &Expr) -> bool {
    let (shape, operands) = tree::split(expr);
    let is = |shape: &Expr, forms| tree::fits(&shape.to_string(), forms);
    let tests = "NOT _0|_0 IS …|_0 …IN …|_0 …BETWEEN …|_0 …LIKE …";
    is(&shape, "_0 …")
        && !is(&shape, "_0 AND _1|_0 OR _1")
        && operands.iter().any(|each| is(&tree::split(each).0, tests))
}

/// Spark's `||` binds as `+` does, and the parser's as `*` does.
pub fn regrouped(expr: &Expr) -> Option<Expr> {
    let Expr::BinaryOp { left, op, right } = expr else { return None };
    let joined = |left: &Expr, op, right: &Expr| Expr::BinaryOp {
        left: Box::new(left.clone()),
        op,
        right: Box::new(right.clone()),
    };
    let inner = |left, right| {
        let inner = joined(left, op.clone(), right);
        regrouped(&inner).unwrap_or_else(|| tree::bracketed(&inner))
    };
    Some(match (&**left, op, &**right) {
        (_, Custom(name), _) if name == "IS DISTINCT FROM" => {
            Expr::IsDistinctFrom(left.clone(), right.clone())
        }
        (_, Custom(name), _) if name == "IS NOT DISTINCT FROM" => {
            Expr::IsNotDistinctFrom(left.clone(), right.clone())
        }
        (
            a,
            Plus | Minus,
            Expr::BinaryOp { left: b, op: StringConcat, right: c },
        ) => joined(&inner(a, b), StringConcat, c),
        (
            Expr::BinaryOp { left: a, op: StringConcat, right: b },
            Multiply | Divide | Modulo,
            c,
        ) => joined(a, StringConcat, &inner(b, c)),
        _ => return None,
    })
}
