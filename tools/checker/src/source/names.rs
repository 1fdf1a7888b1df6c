//! Finds why a result has another name, or another shape, than was meant.

use syn::visit::{self, Visit};
use syn::{Expr, ExprLit, Lit};

use super::flow::Flow;
use super::without_comments;

/// Whether `source` has `a - b.alias(name)`, with any operator.
pub(crate) fn aliases_one_side(source: &str, name: &str) -> bool {
    let mut search = OneSide { name, is_found: false };
    syn::parse_file(source).iter().for_each(|file| search.visit_file(file));
    search.is_found
}

/// Whether the code that `alias` calls `column` makes any of these `calls`.
pub(crate) fn is_made_with(
    source: &str,
    column: &str,
    calls: &[&str],
) -> bool {
    let Ok(file) = syn::parse_file(source) else { return false };
    let flow = Flow::of(&file);
    flow.column(column)
        .is_some_and(|part| calls.iter().any(|call| flow.names(&part, call)))
}

/// Whether an expression on a selector gives every column this one `name`.
pub(crate) fn names_a_selection(source: &str, name: &str) -> bool {
    let code: String = without_comments(source).split_whitespace().collect();
    match name {
        "literal" => {
            code.matches(".then(lit(").count() == 1
                && [".as_expr()", "col(\"*\")", "col(\"^"]
                    .iter()
                    .any(|selector| code.contains(selector))
        }
        _ => {
            code.matches(&format!(".alias({name:?})")).count() == 1
                && is_made_with(source, name, &[".as_expr"])
        }
    }
}

struct OneSide<'a> {
    name: &'a str,
    is_found: bool,
}

impl Visit<'_> for OneSide<'_> {
    fn visit_expr_binary(&mut self, pair: &syn::ExprBinary) {
        if let Expr::MethodCall(call) = &*pair.right
            && call.method == "alias"
            && let Some(Expr::Lit(ExprLit { lit: Lit::Str(name), .. })) =
                call.args.first()
        {
            self.is_found |= name.value() == self.name;
        }
        visit::visit_expr_binary(self, pair);
    }
}
