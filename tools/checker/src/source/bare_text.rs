//! Finds `then("short")`, where Polars reads the string as a column's name.

use syn::visit::{self, Visit};
use syn::{Expr, ExprLit, Lit};

/// Spark reads a string in their counterparts as text.
const TAKE_AN_EXPRESSION: &str = "then otherwise eq neq eq_missing \
    neq_missing gt gt_eq lt lt_eq fill_null is_between";

/// The line and the name of the first such method that is given `text`.
pub(crate) fn bare_text(source: &str, text: &str) -> Option<(usize, String)> {
    let mut search = Search { text, found: None };
    search.visit_file(&syn::parse_file(source).ok()?);
    search.found
}

struct Search<'a> {
    text: &'a str,
    found: Option<(usize, String)>,
}

impl Visit<'_> for Search<'_> {
    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        visit::visit_expr_method_call(self, call);
        let is_it = |argument: &Expr| {
            matches!(argument, Expr::Lit(ExprLit { lit: Lit::Str(text), .. })
                if text.value() == self.text)
        };
        if TAKE_AN_EXPRESSION.split_whitespace().any(|m| call.method == m)
            && call.args.iter().any(is_it)
        {
            let line = call.method.span().start().line;
            self.found.get_or_insert((line, call.method.to_string()));
        }
    }
}
