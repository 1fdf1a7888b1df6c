//! Finds `col("a") == lit(1)`, which compiles inside `when` and `and`.

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr};

/// A note on the first `==` or `!=` between expressions in `source`.
pub(crate) fn compared_expressions(source: &str) -> Option<String> {
    let mut search = Search(None);
    search.visit_file(&syn::parse_file(source).ok()?);
    search.0
}

struct Search(Option<String>);

impl Visit<'_> for Search {
    fn visit_expr_binary(&mut self, pair: &syn::ExprBinary) {
        let spelling = match pair.op {
            BinOp::Eq(_) => Some(("==", "eq")),
            BinOp::Ne(_) => Some(("!=", "neq")),
            _ => None,
        };
        if let Some((operator, method)) = spelling
            && (is_expression(&pair.left) || is_expression(&pair.right))
        {
            let line = pair.op.span().start().line;
            self.0.get_or_insert(format!(
                "On line {line}, `{operator}` compares the two expressions \
                 themselves, not the rows. Write `a.{method}(b)`."
            ));
        }
        visit::visit_expr_binary(self, pair);
    }
}

fn is_expression(code: &Expr) -> bool {
    match code {
        Expr::MethodCall(call) => is_expression(&call.receiver),
        Expr::Paren(inner) => is_expression(&inner.expr),
        Expr::Binary(pair) => is_expression(&pair.left),
        Expr::Call(call) => matches!(&*call.func, Expr::Path(name)
            if name.path.is_ident("col") || name.path.is_ident("lit")),
        _ => false,
    }
}
