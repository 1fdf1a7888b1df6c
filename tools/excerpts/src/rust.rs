//! Reads Rust, with `syn`.

use anyhow::{Result, anyhow};
use proc_macro2::{TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use crate::item::{Function, Item, Kind, Names, Parameter, unindented};

pub fn items(source: &str) -> Result<Vec<Item>> {
    Ok(parse(source)?.items.iter().filter_map(item).collect())
}

pub fn parse(source: &str) -> Result<syn::File> {
    syn::parse_file(&source.replace("\r\n", "\n")).map_err(with_line)
}

pub fn with_line(error: syn::Error) -> anyhow::Error {
    anyhow!("line {}: {error}", error.span().start().line)
}

pub fn parameter(declared: &syn::FnArg) -> Option<Parameter> {
    let syn::FnArg::Typed(declared) = declared else { return None };
    let name = match &*declared.pat {
        syn::Pat::Ident(variable) => variable.ident.to_string(),
        pattern => text_of(pattern),
    };
    Some(Parameter { name, rust_type: text_of(&declared.ty) })
}

fn item(item: &syn::Item) -> Option<Item> {
    use syn::Item::*;
    let (name, attributes) = match item {
        Const(item) => (item.ident.to_string(), &item.attrs),
        Enum(item) => (item.ident.to_string(), &item.attrs),
        Fn(item) => (item.sig.ident.to_string(), &item.attrs),
        Impl(item) => (type_name(&item.self_ty), &item.attrs),
        Macro(item) => (item.ident.as_ref()?.to_string(), &item.attrs),
        Mod(item) => (item.ident.to_string(), &item.attrs),
        Static(item) => (item.ident.to_string(), &item.attrs),
        Struct(item) => (item.ident.to_string(), &item.attrs),
        Trait(item) => (item.ident.to_string(), &item.attrs),
        Type(item) => (item.ident.to_string(), &item.attrs),
        Use(item) => (String::new(), &item.attrs),
        _ => return None,
    };
    let kind = match item {
        Fn(item) => Kind::Function(function(item)),
        Use(_) => Kind::Import,
        _ => Kind::Other,
    };
    let whole = item.span().byte_range();
    let (mut doc, mut code_start) = (String::new(), whole.start);
    for attribute in attributes {
        let Some(line) = doc_line(attribute) else { break };
        doc += line.strip_prefix(' ').unwrap_or(&line);
        doc += "\n";
        code_start = attribute.span().byte_range().end;
    }
    let code = text_of(item)[code_start - whole.start..].trim().to_owned();
    let mut names = Names::default();
    names.visit_item(item);
    Some(Item { name, kind, doc, code, uses: names.used() })
}

fn function(function: &syn::ItemFn) -> Function {
    let block = text_of(&function.block);
    Function {
        body: unindented(&block[1..block.len() - 1]),
        parameters: function
            .sig
            .inputs
            .iter()
            .filter_map(parameter)
            .collect(),
    }
}

fn doc_line(attribute: &syn::Attribute) -> Option<String> {
    let pair = attribute.meta.require_name_value().ok()?;
    let is_above = matches!(attribute.style, syn::AttrStyle::Outer);
    match &pair.value {
        syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(line), .. })
            if is_above && pair.path.is_ident("doc") =>
        {
            Some(line.value())
        }
        _ => None,
    }
}

/// `Key` for `keys::Key<T>`.
fn type_name(implementer: &syn::Type) -> String {
    let last = match implementer {
        syn::Type::Path(named) => named.path.segments.last(),
        _ => None,
    };
    last.map_or_else(|| text_of(implementer), |last| last.ident.to_string())
}

fn text_of(node: &impl Spanned) -> String {
    node.span().source_text().unwrap_or_default()
}

impl Visit<'_> for Names {
    fn visit_path(&mut self, path: &syn::Path) {
        let first = path.segments.first();
        self.mentioned.extend(first.map(|first| first.ident.to_string()));
        visit::visit_path(self, path);
    }

    fn visit_pat_ident(&mut self, variable: &syn::PatIdent) {
        let name = variable.ident.to_string();
        // In a pattern, a capitalised name is a constant to match.
        match name.starts_with(char::is_uppercase) {
            true => self.mentioned.insert(name),
            false => self.variables.insert(name),
        };
    }

    fn visit_expr_call(&mut self, call: &syn::ExprCall) {
        if let syn::Expr::Path(callee) = &*call.func {
            self.called
                .extend(callee.path.get_ident().map(|n| n.to_string()));
        }
        visit::visit_expr_call(self, call);
    }

    fn visit_attribute(&mut self, _: &syn::Attribute) {}

    /// SQL text can call a Rust function: `"SELECT categorize(amount)"`.
    fn visit_lit_str(&mut self, text: &syn::LitStr) {
        let text = text.value();
        let calls = text.split_whitespace().filter_map(|w| w.split_once('('));
        self.mentioned.extend(calls.map(|(name, _)| name.to_owned()));
    }

    /// A macro's arguments have no grammar, so each name in them counts, unless
    /// it follows a dot. So does the `LIMIT` in `"{LIMIT}"`.
    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        let mut follows_dot = false;
        for token in tokens.clone() {
            match &token {
                TokenTree::Ident(name) if !follows_dot => {
                    self.mentioned.insert(name.to_string());
                }
                TokenTree::Group(group) => {
                    self.visit_token_stream(&group.stream());
                }
                TokenTree::Literal(text) => {
                    self.mentioned.extend(placeholders(&text.to_string()));
                }
                _ => {}
            }
            // The second dot of `0..LIMIT` is no method's.
            follows_dot = !follows_dot && token.to_string() == ".";
        }
    }
}

fn placeholders(format: &str) -> impl Iterator<Item = String> {
    (format.split('{').skip(1))
        .filter_map(|rest| Some(rest.split_once(['}', ':'])?.0.to_owned()))
}
