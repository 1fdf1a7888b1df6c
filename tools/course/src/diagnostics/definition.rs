//! The function of Polars, or the recipe, that an error says was called wrongly.

use std::path::Path;

use cargo_metadata::diagnostic::Diagnostic;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use super::fault::Fault;

pub const RECIPES: &str = "shared/src/recipes.rs";

pub struct Definition {
    pub name: String,
    /// The type that it is a method of.
    pub owner: Option<String>,
    /// Each but `self`, as in `nulls_equal: bool`.
    pub parameters: Vec<String>,
}

impl Definition {
    /// Reads it from the source file that the compiler's note points into.
    pub fn of(fault: &Fault) -> Option<Self> {
        let points_at_it = |note: &&Diagnostic| {
            note.message.ends_with("defined here")
                || note.message.starts_with("required by a bound in")
        };
        let note = fault.error.children.iter().find(points_at_it)?;
        let span = note.spans.iter().find(|span| span.is_primary)?;
        let path = fault.root.join(&span.file_name);
        if !is_in_polars(&path) && !path.ends_with(RECIPES) {
            return None;
        }
        let file =
            syn::parse_file(&std::fs::read_to_string(path).ok()?).ok()?;
        let mut search =
            Search { line: span.line_start, owner: None, found: None };
        search.visit_file(&file);
        search.found
    }
}

fn is_in_polars(path: &Path) -> bool {
    let package = path.iter().rev().skip_while(|part| *part != "src").nth(1);
    package.is_some_and(|name| name.to_string_lossy().starts_with("polars-"))
}

struct Search {
    line: usize,
    owner: Option<String>,
    found: Option<Definition>,
}

impl Visit<'_> for Search {
    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        if let syn::Type::Path(owner) = &*block.self_ty {
            let last = owner.path.segments.last();
            self.owner = last.map(|part| part.ident.to_string());
        }
        visit::visit_item_impl(self, block);
        self.owner = None;
    }

    fn visit_signature(&mut self, function: &syn::Signature) {
        let bounds = function.generics.where_clause.as_ref();
        let end =
            bounds.map_or(function.paren_token.span.close(), |b| b.span());
        let lines = function.ident.span().start().line..=end.end().line;
        if !lines.contains(&self.line) {
            return;
        }
        self.found = Some(Definition {
            name: function.ident.to_string(),
            owner: self.owner.clone(),
            parameters: parameters(function),
        });
    }

    fn visit_block(&mut self, _: &syn::Block) {}
}

/// Each but `self`, as in `nulls_equal: bool`.
pub fn parameters(function: &syn::Signature) -> Vec<String> {
    let parameter = |input: &syn::FnArg| {
        let syn::FnArg::Typed(input) = input else { return None };
        let name = input.pat.span().source_text()?;
        let kind = input.ty.span().source_text()?;
        // A bare `E` would say nothing without its bounds.
        let is_generic =
            function.generics.type_params().any(|p| p.ident == kind);
        Some(if is_generic { name } else { format!("{name}: {kind}") })
    };
    function.inputs.iter().filter_map(parameter).collect()
}
