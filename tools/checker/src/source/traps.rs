//! Finds habits from Spark that compile, and then mean something else.

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, ExprLit, Lit};

use super::without_comments;

/// A note on the first such habit in `source`.
pub(crate) fn trap_in(source: &str) -> Option<String> {
    let mut search = Search(None);
    search.visit_file(&syn::parse_file(source).ok()?);
    search.0
}

/// A note on `.how(JoinType::Left).join_where(..)`, which loses rows.
pub(crate) fn outer_join_where(source: &str) -> Option<String> {
    let code: String = without_comments(source).split_whitespace().collect();
    let is_outer = |options: &str| {
        let Some((options, _)) = options.split_once(".join_where(") else {
            return false;
        };
        ["Left", "Right", "Full"]
            .iter()
            .any(|how| options.contains(&format!(".how(JoinType::{how})")))
    };
    code.split(".join_builder()").any(is_outer).then(|| {
        "`join_where` is always an inner join, whatever `how` says. To keep \
         the rows with no match, `left_join` its result back to that table."
            .to_owned()
    })
}

struct Search(Option<String>);

impl Visit<'_> for Search {
    /// To Rust, text is a list of bytes. So `group_by("k")` groups by 107.
    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        visit::visit_expr_method_call(self, call);
        let name = call.method.to_string();
        if matches!(&*name, "group_by" | "group_by_stable" | "over")
            && let Some(Expr::Lit(ExprLit { lit: Lit::Str(key), .. })) =
                call.args.first()
        {
            self.0.get_or_insert(format!(
                "`{name}` takes a list of columns: write `{name}([{:?}])`. \
                 Without the square brackets, Polars takes each letter for a \
                 number, and never looks at the column.",
                key.value()
            ));
        }
        if name == "join"
            && let Some(Expr::Lit(ExprLit { lit: Lit::Str(path), .. })) =
                call.args.first()
            && let Some(rest) = path.value().strip_prefix('/')
            && rest.starts_with(|c: char| c.is_alphanumeric() || c == '*')
        {
            self.0.get_or_insert(format!(
                "A path that starts with `/` replaces the folder that it is \
                 joined to. Write `join({rest:?})`."
            ));
        }
    }

    /// `col("a") == lit(1)` compiles inside `when` and `and`.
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

pub(super) fn is_expression(code: &Expr) -> bool {
    match code {
        Expr::MethodCall(call) => is_expression(&call.receiver),
        Expr::Paren(inner) => is_expression(&inner.expr),
        Expr::Binary(pair) => is_expression(&pair.left),
        Expr::Call(call) => matches!(&*call.func, Expr::Path(name)
            if name.path.is_ident("col") || name.path.is_ident("lit")),
        _ => false,
    }
}
