//! Finds a `fill_null` that puts text into every column of a frame.

use syn::visit::{self, Visit};
use syn::{Expr, Lit, Pat, Type};

/// Methods that a frame has, and an expression does not.
const OF_FRAMES: &str = "cross_join full_join inner_join left_join select \
    with_column with_columns";

/// The line of the first such call in `source`, and its text.
pub(crate) fn frame_filled_with_text(
    source: &str,
) -> Option<(usize, String)> {
    let mut search = Search::default();
    search.visit_file(&syn::parse_file(source).ok()?);
    search.found
}

#[derive(Default)]
struct Search {
    /// The variables that hold frames.
    frames: Vec<String>,
    found: Option<(usize, String)>,
}

impl Search {
    fn is_frame(&self, code: &Expr) -> bool {
        match code {
            Expr::MethodCall(call) => {
                OF_FRAMES.split_whitespace().any(|name| call.method == name)
                    || self.is_frame(&call.receiver)
            }
            Expr::Path(name) => {
                self.frames.iter().any(|frame| name.path.is_ident(frame))
            }
            _ => false,
        }
    }
}

impl Visit<'_> for Search {
    fn visit_pat_type(&mut self, typed: &syn::PatType) {
        if let (Pat::Ident(name), Type::Path(kind)) =
            (&*typed.pat, &*typed.ty)
            && kind.path.is_ident("LazyFrame")
        {
            self.frames.push(name.ident.to_string());
        }
    }

    fn visit_local(&mut self, local: &syn::Local) {
        visit::visit_local(self, local);
        if let (Pat::Ident(name), Some(value)) = (&local.pat, &local.init) {
            let is_frame = self.is_frame(&value.expr);
            self.frames.retain(|frame| name.ident != frame);
            self.frames.extend(is_frame.then(|| name.ident.to_string()));
        }
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        visit::visit_expr_method_call(self, call);
        if call.method == "fill_null"
            && self.is_frame(&call.receiver)
            && let Some(Expr::Call(value)) = call.args.first()
            && matches!(&*value.func, Expr::Path(f) if f.path.is_ident("lit"))
            && let Some(Expr::Lit(value)) = value.args.first()
            && let Lit::Str(text) = &value.lit
        {
            let line = call.method.span().start().line;
            self.found.get_or_insert((line, text.value()));
        }
    }
}
