//! Decides whose function, method or field a name is, and notes Polars'.

use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::{Expr, Token};

use super::Reading;
use crate::rusts_own;
use crate::types::Type;

type Arguments = Punctuated<Expr, Token![,]>;

impl Reading<'_> {
    /// The type of what `path` names. `None` if it is from another library.
    pub fn path(&mut self, path: &syn::Path) -> Option<Type> {
        let parts = parts_of(path);
        match &parts[..] {
            [.., owner, name] if owner.starts_with(char::is_uppercase) => {
                self.associated(owner, name)
            }
            [name] => {
                let variable =
                    self.variables.iter().rfind(|it| it.0 == *name);
                variable.map(|it| it.1.clone()).or_else(|| self.free(name))
            }
            [start, .., name] => match start.as_str() {
                "polars" | "dsl" | "shared" | "recipes" => self.free(name),
                _ => self.declared(name),
            },
            [] => None,
        }
    }

    fn free(&mut self, name: &str) -> Option<Type> {
        if let Some(recipe) = self.reader.recipes.get(name) {
            self.note(format!("recipes::{name}"));
            return Some(recipe.clone());
        }
        let own = self.own.get(name).cloned();
        own.or_else(|| self.polars(name)).or_else(|| self.declared(name))
    }

    fn declared(&self, name: &str) -> Option<Type> {
        self.own.get(name).or(self.reader.elsewhere.get(name)).cloned()
    }

    /// Notes `call` and returns its type, if Polars has it.
    fn polars(&mut self, call: &str) -> Option<Type> {
        let value = self.reader.api.type_of(call)?.clone();
        self.note(call.to_owned());
        Some(value)
    }

    fn member(&mut self, owner: &str, name: &str) -> Option<Type> {
        Some(with_self(self.polars(&format!("{owner}::{name}"))?, owner))
    }

    fn associated(&mut self, written: &str, name: &str) -> Option<Type> {
        let Some(owner) = self.reader.api.owner(&Type::named(written)) else {
            let made = Type::function(Vec::new(), Type::named(written));
            let is_default = name == "default" && written != "Default";
            return (self.declared(&format!("{written}::{name}")))
                .or(is_default.then_some(made));
        };
        if let Some(member) = self.member(&owner, name) {
            return Some(member);
        }
        if rusts_own::is_from_trait(name) {
            let made = Type::named(&owner);
            self.note(owner);
            let result =
                if name == "try_from" { Type::holding(made) } else { made };
            return Some(Type::function(Vec::new(), result));
        }
        // Rust and chrono have a `Duration` too.
        if owner == "Duration" {
            return None;
        }
        self.note(format!("{owner}::{name}"));
        Some(Type::Unknown)
    }

    pub fn call(&mut self, call: &syn::ExprCall) -> Type {
        let Expr::Path(callee) = &*call.func else {
            let function = self.value(&call.func);
            self.arguments(&call.args, &[]);
            return function.result();
        };
        if let Some(function) = self.path(&callee.path) {
            self.arguments(&call.args, function.parameters());
            return function.result();
        }
        let given = self.arguments(&call.args, &[]);
        let first = given.first().cloned().unwrap_or_default();
        let parts = parts_of(&callee.path);
        match Vec::from_iter(parts.iter().map(String::as_str))[..] {
            ["Some" | "Ok"] | [.., "once"] => Type::holding(first),
            [.., "Arc" | "Box", "new"] => first,
            [.., "Vec" | "HashMap" | "BTreeMap", _] => {
                Type::holding(Type::Unknown)
            }
            [_] | ["Default", _] => Type::Unknown,
            _ if given
                .iter()
                .any(|it| self.reader.api.owner(it).is_some()) =>
            {
                Type::Unknown
            }
            _ => Type::plain(),
        }
    }

    fn arguments(
        &mut self,
        arguments: &Arguments,
        parameters: &[Type],
    ) -> Vec<Type> {
        let each =
            arguments.iter().enumerate().map(|(at, argument)| {
                match (argument, parameters.get(at)) {
                    (Expr::Closure(closure), Some(wanted)) => {
                        self.closure(closure, wanted.parameters())
                    }
                    _ => self.value(argument),
                }
            });
        each.collect()
    }

    pub fn method_call(&mut self, call: &syn::ExprMethodCall) -> Type {
        let receiver = self.value(&call.receiver);
        let name = call.method.to_string();
        let method = match (self.reader.api.owner(&receiver), &receiver) {
            (Some(owner), _) => self.polars_method(&owner, &name),
            (None, Type::Named(owner, _)) => {
                match self.declared(&format!("{owner}::{name}")) {
                    Some(own) => own,
                    None if name == "lit" => {
                        self.polars_method("Literal", &name)
                    }
                    None => return self.rusts_method(call, receiver),
                }
            }
            (None, _) => self.unknown_method(&name),
        };
        self.arguments(&call.args, method.parameters());
        method.result()
    }

    fn polars_method(&mut self, owner: &str, name: &str) -> Type {
        if let Some(method) = self.member(owner, name) {
            // Its signature hides that the cells are Rust's text or numbers.
            let cells = Type::holding(Type::holding(Type::plain()));
            return match (owner, name) {
                ("ChunkedArray", "iter") => Type::function(Vec::new(), cells),
                _ => method,
            };
        }
        let result = match name {
            "to_string" => Type::plain(),
            "into" | "try_into" | "into_iter" => Type::Unknown,
            _ if rusts_own::is_from_trait(name) => Type::named(owner),
            // A macro or a blanket `impl` made it, but it is still Polars'.
            _ => {
                self.note(format!("{owner}::{name}"));
                Type::Unknown
            }
        };
        Type::function(Vec::new(), result)
    }

    fn unknown_method(&mut self, name: &str) -> Type {
        if rusts_own::is_from_trait(name) && name != "eq" {
            return Type::Unknown;
        }
        match self.reader.likely_owner(name) {
            Some(owner)
                if !rusts_own::is_also_polars(name) && name != "eq" =>
            {
                return self.polars_method(owner, name);
            }
            Some(_) => self.note(format!("?::{name}")),
            None if self.reader.api.has_method(name) => {
                self.note(format!("?::{name}"))
            }
            None => {}
        }
        Type::Unknown
    }

    /// A method of a collection, an iterator, an `Option`, text or the like.
    fn rusts_method(
        &mut self,
        call: &syn::ExprMethodCall,
        receiver: Type,
    ) -> Type {
        let element = self.element(&receiver);
        let name = call.method.to_string();
        let passed = match name.as_str() {
            "fold" | "try_fold" => {
                let start = call.args.first().map(|start| self.value(start));
                vec![start.unwrap_or_default(), element.clone()]
            }
            "map_err" | "or_else" | "unwrap_or_else" => vec![Type::plain()],
            _ => vec![element.clone(); 2],
        };
        let wanted = vec![Type::function(passed, Type::Unknown); 2];
        let given = self.arguments(&call.args, &wanted);
        let last = given.last().cloned().unwrap_or_default();
        let turbofish =
            call.turbofish.as_ref().and_then(|it| match it.args.first()? {
                syn::GenericArgument::Type(written) => {
                    Some(self.scope.read(written))
                }
                _ => None,
            });
        match name.as_str() {
            "unwrap" | "expect" | "unwrap_or" | "unwrap_or_else"
            | "unwrap_or_default" | "remove" | "swap_remove" => element,
            "map" | "then" => Type::holding(last.result()),
            "then_some" => Type::holding(last),
            "and_then" | "filter_map" | "flat_map" | "find_map" | "fold"
            | "try_fold" | "map_or" | "map_or_else" => last.result(),
            "flatten" => Type::holding(self.element(&element)),
            "enumerate" => {
                Type::holding(Type::Tuple(vec![Type::plain(), element]))
            }
            "zip" => {
                Type::holding(Type::Tuple(vec![element, self.element(&last)]))
            }
            "collect" | "sum" | "product" => turbofish.unwrap_or_default(),
            "parse" => Type::holding(turbofish.unwrap_or_default()),
            "into" | "try_into" | "unzip" | "partition" => Type::Unknown,
            _ => receiver,
        }
    }

    pub fn struct_literal(&mut self, literal: &syn::ExprStruct) -> Type {
        let owner = self.constructed(&literal.path);
        for field in &literal.fields {
            self.field(&owner, &field.member);
            self.value(&field.expr);
        }
        if let Some(rest) = &literal.rest {
            self.value(rest);
        }
        owner
    }

    /// The type before the braces of a literal or a pattern.
    pub fn constructed(&mut self, path: &syn::Path) -> Type {
        match &parts_of(path)[..] {
            [.., owner, _] if owner.starts_with(char::is_uppercase) => {
                self.path(path).unwrap_or_default()
            }
            [.., name] => {
                let made = Type::named(name);
                if let Some(owner) = self.reader.api.owner(&made) {
                    self.note(owner);
                }
                made
            }
            [] => Type::Unknown,
        }
    }

    pub fn field(&mut self, owner: &Type, field: &syn::Member) -> Type {
        let found = match (field, owner) {
            (syn::Member::Unnamed(at), Type::Tuple(parts)) => {
                parts.get(at.index as usize).cloned()
            }
            (syn::Member::Named(name), Type::Named(written, _)) => {
                match self.reader.api.owner(owner) {
                    Some(owner) => self.polars(&format!("{owner}.{name}")),
                    None => self.declared(&format!("{written}.{name}")),
                }
            }
            (syn::Member::Unnamed(at), Type::Named(written, _)) => {
                self.declared(&format!("{written}.{}", at.index))
            }
            _ => None,
        };
        found.unwrap_or_default()
    }

    pub fn macro_call(&mut self, call: &syn::Macro) -> Type {
        let name = parts_of(&call.path).pop().unwrap_or_default();
        self.polars(&format!("{name}!"));
        let arguments = (call.parse_body_with(Arguments::parse_terminated))
            .unwrap_or_else(|_| expressions_in(call.tokens.clone()));
        let given = self.arguments(&arguments, &[]);
        match name.as_str() {
            "vec" => {
                Type::holding(given.into_iter().fold(Type::Unknown, Type::or))
            }
            "df" => Type::holding(Type::named("DataFrame")),
            "format" => Type::plain(),
            _ => Type::Unknown,
        }
    }
}

fn parts_of(path: &syn::Path) -> Vec<String> {
    path.segments.iter().map(|part| part.ident.to_string()).collect()
}

/// A trait's method returns `Self`, which is `owner` in this call.
fn with_self(value: Type, owner: &str) -> Type {
    let each = |all: Vec<Type>| {
        all.into_iter().map(|it| with_self(it, owner)).collect()
    };
    match value {
        Type::Named(name, _) if name == "Self" => Type::named(owner),
        Type::Named(name, inside) => Type::Named(name, each(inside)),
        Type::Function(given, result) => {
            Type::function(given, with_self(*result, owner))
        }
        other => other,
    }
}

/// For a macro with a grammar of its own, such as `df!("a" => [1])`: each
/// longest run of tokens that is an expression.
fn expressions_in(tokens: TokenStream) -> Arguments {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let (mut found, mut start) = (Arguments::new(), 0);
    while start < tokens.len() {
        let longest = (start + 1..=tokens.len()).rev().find_map(|end| {
            let run = tokens[start..end].iter().cloned().collect();
            Some((syn::parse2::<Expr>(run).ok()?, end))
        });
        start = longest.as_ref().map_or(start + 1, |(_, end)| *end);
        found.extend(longest.map(|(expression, _)| expression));
    }
    found
}
