//! Finds the calls in a piece of code.

mod calls;
mod values;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use syn::Item;
use syn::visit::Visit;

use crate::api::Api;
use crate::declarations::{self, member_name};
use crate::types::{Scope, Type};

/// Whose method one on a value of unknown type most likely is.
const LIKELY_OWNERS: [&str; 9] = [
    "Expr",
    "LazyFrame",
    "DataFrame",
    "DataType",
    "Field",
    "Schema",
    "Column",
    "Series",
    "ChunkedArray",
];

/// The type of each function, constant and member that is not Polars'.
type Declared = BTreeMap<String, Type>;

pub struct Reader<'a> {
    api: &'a Api,
    recipes: Declared,
    /// What code may use without showing it.
    elsewhere: Declared,
}

/// One reading of one piece of code.
struct Reading<'a> {
    reader: &'a Reader<'a>,
    own: Declared,
    scope: Scope,
    /// The innermost is last.
    variables: Vec<(String, Type)>,
    found: Vec<String>,
}

impl<'a> Reader<'a> {
    /// `recipes` and `other_files` are Rust source that the code may call.
    pub fn new(
        api: &'a Api,
        recipes: &str,
        other_files: &[String],
    ) -> Result<Self> {
        let mut elsewhere = Declared::new();
        for file in other_files {
            elsewhere.extend(declared(&excerpts::rust::parse(file)?));
        }
        let mut recipes = excerpts::rust::parse(recipes)?;
        recipes.items.retain(|item| {
            matches!(item, Item::Fn(it) if declarations::is_public(&it.vis))
        });
        Ok(Self { api, recipes: declared(&recipes), elsewhere })
    }

    /// The calls of Polars and of recipes in `code`, each once, in order.
    pub fn calls_in(&self, code: &str) -> Result<Vec<String>> {
        let file = excerpts::rust::parse(code)?;
        let mut reading = Reading {
            reader: self,
            own: declared(&file),
            scope: Scope::default(),
            variables: Vec::new(),
            found: Vec::new(),
        };
        reading.visit_file(&file);
        Ok(reading.found)
    }

    /// Whether someone who has seen the calls in `shown` has seen `call`.
    pub fn is_among(&self, call: &str, shown: &BTreeSet<String>) -> bool {
        let is_its_member = |other: &String| {
            other
                .strip_prefix(call)
                .is_some_and(|rest| rest.starts_with([':', '.']))
        };
        let likely = call.strip_prefix("?::").and_then(|name| {
            Some(format!("{}::{name}", self.likely_owner(name)?))
        });
        shown.contains(call)
            || shown.iter().any(is_its_member)
            || likely.is_some_and(|likely| shown.contains(&likely))
    }

    fn likely_owner(&self, method: &str) -> Option<&'static str> {
        let has_it = |owner: &&str| {
            self.api.type_of(&format!("{owner}::{method}")).is_some()
        };
        LIKELY_OWNERS.into_iter().find(has_it)
    }
}

fn declared(file: &syn::File) -> Declared {
    let mut declared = Declared::new();
    for item in &file.items {
        let scope = Scope::default();
        declared.extend(match item {
            Item::Fn(it) => {
                Some((it.sig.ident.to_string(), scope.signature(&it.sig)))
            }
            Item::Const(it) => {
                Some((it.ident.to_string(), scope.read(&it.ty)))
            }
            _ => None,
        });
        if let Item::Struct(it) = item {
            let fields = it.fields.iter().map(|field| scope.read(&field.ty));
            let name = |at| format!("{}.{at}", it.ident);
            declared.extend((0..it.fields.len()).map(name).zip(fields));
        }
        for member in declarations::members(item) {
            let name = member.name.to_string();
            declared.insert(
                member_name(&member.owner, member.kind, &name),
                member.value,
            );
        }
    }
    declared
}

impl Reading<'_> {
    fn note(&mut self, call: String) {
        // To a reader, the second `when` of a chain is the same call as the first.
        let call = call
            .replace("ChainedWhen", "When")
            .replace("ChainedThen", "Then");
        if !self.found.contains(&call) {
            self.found.push(call);
        }
    }

    fn function(&mut self, signature: &syn::Signature, body: &syn::Block) {
        let outer = (self.scope.clone(), std::mem::take(&mut self.variables));
        self.scope = self.scope.with(&signature.generics);
        for parameter in &signature.inputs {
            match parameter {
                syn::FnArg::Typed(typed) => {
                    self.bind(&typed.pat, self.scope.read(&typed.ty));
                }
                syn::FnArg::Receiver(own) => {
                    self.variables
                        .push(("self".to_owned(), self.scope.read(&own.ty)));
                }
            }
        }
        self.block(body);
        (self.scope, self.variables) = outer;
    }
}

impl Visit<'_> for Reading<'_> {
    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.function(&function.sig, &function.block);
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.function(&method.sig, &method.block);
    }

    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        let last = block.trait_.as_ref().and_then(|it| it.1.segments.last());
        let implemented =
            last.map(|last| Type::named(&last.ident.to_string()));
        if let Some(name) =
            implemented.and_then(|it| self.reader.api.owner(&it))
        {
            self.note(name);
        }
        let scope = Scope::default().with(&block.generics);
        let owner = scope.read(&block.self_ty);
        let outer =
            std::mem::replace(&mut self.scope, scope.with_self(owner));
        syn::visit::visit_item_impl(self, block);
        self.scope = outer;
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.block(block);
    }

    fn visit_expr(&mut self, value: &syn::Expr) {
        self.value(value);
    }

    fn visit_attribute(&mut self, _: &syn::Attribute) {}
}
