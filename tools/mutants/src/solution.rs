//! A model solution, parsed, with the columns of the tables that it takes.

use std::ops::Range;

use anyhow::{Context, Result};
use catalog::Exercise;
use proc_macro2::{TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, ExprMethodCall, FnArg, Item, ItemFn, Lit, Member, Pat};

pub struct Solution {
    pub source: String,
    /// The one that the exercise is named after.
    pub function: ItemFn,
    pub columns: Vec<Column>,
    /// Those of the files in the task's folder, without their paths.
    pub file_names: Vec<String>,
    pub nodes: Nodes,
}

pub struct Column {
    pub table: String,
    pub name: String,
    pub kind: Kind,
    pub is_decimal: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Number,
    Date,
    Other,
}

#[derive(Default)]
pub struct Nodes {
    pub expressions: Vec<Expr>,
    /// Those in macros too.
    pub literals: Vec<Lit>,
    /// What each binding, field and list of arguments is called.
    places: Vec<(Range<usize>, String)>,
}

pub fn range(node: &impl Spanned) -> Range<usize> {
    node.span().byte_range()
}

impl Solution {
    pub fn of(exercise: &Exercise) -> Result<Self> {
        let shown = exercise.data_sets()?.into_iter().next();
        let shown = shown.context("the exercise has no data set")?;
        let mut columns = Vec::new();
        for (table, content) in shown.tables {
            for (name, kind) in content.columns.iter().zip(&content.types) {
                columns.push(Column {
                    table: table.clone(),
                    name: name.clone(),
                    kind: Kind::of(kind),
                    is_decimal: kind.starts_with("decimal"),
                });
            }
        }
        let file_names = (shown.files.keys())
            .filter_map(|path| Some(path.rsplit('/').next()?.to_owned()))
            .collect();
        let source = exercise.solution()?;
        let parsed = Self::parse(&exercise.name, source, columns)
            .with_context(|| {
                format!("in the solution of {}", exercise.name)
            })?;
        Ok(Self { file_names, ..parsed })
    }

    pub fn parse(
        name: &str,
        source: String,
        columns: Vec<Column>,
    ) -> Result<Self> {
        let file = syn::parse_file(&source)?;
        let mut nodes = Nodes::default();
        nodes.visit_file(&file);
        let function = file.items.into_iter().find_map(|item| match item {
            Item::Fn(function) if function.sig.ident == name => {
                Some(function)
            }
            _ => None,
        });
        let function = function.context("no function has its name")?;
        Ok(Self { source, function, columns, file_names: Vec::new(), nodes })
    }

    pub fn parameters(&self) -> impl Iterator<Item = String> {
        self.function.sig.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(typed) => bound_name(&typed.pat),
            FnArg::Receiver(_) => None,
        })
    }

    pub fn text(&self, node: &impl Spanned) -> &str {
        &self.source[range(node)]
    }

    /// Every method call, with the method's name.
    pub fn calls(&self) -> impl Iterator<Item = (String, &ExprMethodCall)> {
        self.nodes.expressions.iter().filter_map(|node| match node {
            Expr::MethodCall(call) => Some((call.method.to_string(), call)),
            _ => None,
        })
    }

    /// What `col("day")` or `"day"` holds, if it names a column of an input.
    pub fn kind_of(&self, node: &Expr) -> Option<Kind> {
        let text = self.text(node);
        let inner =
            text.strip_prefix("col(").and_then(|t| t.strip_suffix(')'));
        let name =
            inner.unwrap_or(text).strip_prefix('"')?.strip_suffix('"')?;
        self.kind_named(name)
    }

    pub fn kind_named(&self, name: &str) -> Option<Kind> {
        self.columns.iter().find(|c| c.name == name).map(|c| c.kind)
    }

    /// The names of all that encloses `inner`, the outermost first.
    pub fn place_of(&self, inner: &Range<usize>) -> String {
        let around = self.nodes.places.iter().filter(|(outer, _)| {
            outer.start <= inner.start && inner.end <= outer.end
        });
        around.map(|(_, name)| name.as_str()).collect::<Vec<_>>().join("/")
    }
}

impl Kind {
    fn of(spark_type: &str) -> Self {
        match spark_type.split('(').next().unwrap_or_default() {
            "string" => Self::Text,
            "tinyint" | "smallint" | "int" | "bigint" | "long" | "float"
            | "double" | "decimal" => Self::Number,
            "date" => Self::Date,
            _ => Self::Other,
        }
    }
}

fn bound_name(pattern: &Pat) -> Option<String> {
    match pattern {
        Pat::Ident(binding) => Some(binding.ident.to_string()),
        Pat::Type(typed) => bound_name(&typed.pat),
        _ => None,
    }
}

impl Nodes {
    fn visit_tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.visit_tokens(group.stream()),
                TokenTree::Literal(lit) => self.literals.push(Lit::new(lit)),
                _ => {}
            }
        }
    }
}

impl Visit<'_> for Nodes {
    fn visit_expr(&mut self, node: &Expr) {
        self.expressions.push(node.clone());
        if let Expr::MethodCall(call) = node {
            let arguments = call.paren_token.span.join().byte_range();
            self.places.push((arguments, call.method.to_string()));
        }
        visit::visit_expr(self, node);
    }

    fn visit_local(&mut self, node: &syn::Local) {
        self.places.extend(bound_name(&node.pat).map(|n| (range(node), n)));
        visit::visit_local(self, node);
    }

    fn visit_field_value(&mut self, node: &syn::FieldValue) {
        if let Member::Named(name) = &node.member {
            self.places.push((range(node), name.to_string()));
        }
        visit::visit_field_value(self, node);
    }

    fn visit_lit(&mut self, node: &Lit) {
        self.literals.push(node.clone());
    }

    fn visit_macro(&mut self, node: &syn::Macro) {
        self.visit_tokens(node.tokens.clone());
    }

    // Doc comments are attributes.
    fn visit_attribute(&mut self, _: &syn::Attribute) {}
}
