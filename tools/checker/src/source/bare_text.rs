//! Finds `then("short")`, where Polars reads the string as a column's name.

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, ExprLit, Lit};

use super::traps::is_expression;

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

/// The line, the method and the variable, where such a method is given a
/// variable that is not known to hold an expression or a number.
pub(crate) fn bare_variable(source: &str) -> Option<(usize, String, String)> {
    let mut search = Variables::default();
    search.visit_file(&syn::parse_file(source).ok()?);
    search.found
}

#[derive(Default)]
struct Variables {
    not_text: Vec<String>,
    found: Option<(usize, String, String)>,
}

impl Visit<'_> for Variables {
    fn visit_local(&mut self, local: &syn::Local) {
        visit::visit_local(self, local);
        if let (syn::Pat::Ident(name), Some(value)) =
            (&local.pat, &local.init)
            && (is_expression(&value.expr)
                || matches!(&*value.expr, Expr::Lit(number)
                    if !matches!(number.lit, Lit::Str(_))))
        {
            self.not_text.push(name.ident.to_string());
        }
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        visit::visit_expr_method_call(self, call);
        let code = call.args.first().and_then(|a| a.span().source_text());
        let Some(code) = code else { return };
        let name = code.trim_start_matches(['&', '*']);
        let name = name.trim_end_matches(".as_str()");
        if TAKE_AN_EXPRESSION.split_whitespace().any(|m| call.method == m)
            && syn::parse_str::<syn::Ident>(name).is_ok()
            && !self.not_text.iter().any(|known| known == name)
        {
            let line = call.method.span().start().line;
            self.found.get_or_insert((line, call.method.to_string(), code));
        }
    }
}
