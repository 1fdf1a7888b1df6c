//! As much of a Rust type as it takes to say whose method a call is.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use syn::punctuated::Punctuated;
use syn::{GenericArgument, PathArguments, Token, TypeParamBound};

/// References, `Arc` and `Box` are left out, as a method call sees through them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Type {
    /// The last part of its path, and its type arguments.
    Named(String, Vec<Type>),
    Tuple(Vec<Type>),
    /// The parameters other than `self`, and the result.
    Function(Vec<Type>, Box<Type>),
    #[default]
    Unknown,
}

impl Type {
    pub fn named(name: &str) -> Self {
        Self::Named(name.to_owned(), Vec::new())
    }

    /// A value of Rust's own with nothing of Polars in it, such as a number.
    pub fn plain() -> Self {
        Self::named("str")
    }

    /// An array, an iterator, an `Option` or a `Result`: all are alike here.
    pub fn holding(element: Self) -> Self {
        Self::Named("Vec".to_owned(), vec![element])
    }

    pub fn function(parameters: Vec<Self>, result: Self) -> Self {
        Self::Function(parameters, Box::new(result))
    }

    pub fn result(&self) -> Self {
        match self {
            Self::Function(_, result) => (**result).clone(),
            _ => Self::Unknown,
        }
    }

    pub fn parameters(&self) -> &[Self] {
        match self {
            Self::Function(parameters, _) => parameters,
            _ => &[],
        }
    }

    pub fn or(self, other: Self) -> Self {
        if self == Self::Unknown { other } else { self }
    }
}

/// What `Self` and each type parameter stand for, where a type is written.
#[derive(Clone, Default)]
pub(crate) struct Scope(BTreeMap<String, Type>);

impl Scope {
    pub fn with_self(mut self, owner: Type) -> Self {
        self.0.insert("Self".to_owned(), owner);
        self
    }

    pub fn with(&self, generics: &syn::Generics) -> Self {
        let mut scope = self.clone();
        for parameter in generics.type_params() {
            let bounded = scope.bounded(&parameter.bounds);
            scope.0.insert(parameter.ident.to_string(), bounded);
        }
        for clause in generics.where_clause.iter().flat_map(|w| &w.predicates)
        {
            if let syn::WherePredicate::Type(clause) = clause
                && let syn::Type::Path(bounded) = &clause.bounded_ty
                && let Some(name) = bounded.path.get_ident()
                && let Some(known) = scope.0.get(&name.to_string())
            {
                let known = known.clone().or(scope.bounded(&clause.bounds));
                scope.0.insert(name.to_string(), known);
            }
        }
        scope
    }

    pub fn signature(&self, signature: &syn::Signature) -> Type {
        let scope = self.with(&signature.generics);
        let parameters =
            signature.inputs.iter().filter_map(|each| match each {
                syn::FnArg::Typed(typed) => Some(scope.read(&typed.ty)),
                syn::FnArg::Receiver(_) => None,
            });
        Type::function(parameters.collect(), scope.output(&signature.output))
    }

    pub fn read(&self, written: &syn::Type) -> Type {
        match written {
            syn::Type::Reference(to) => self.read(&to.elem),
            syn::Type::Paren(inner) => self.read(&inner.elem),
            syn::Type::Array(array) => Type::holding(self.read(&array.elem)),
            syn::Type::Slice(slice) => Type::holding(self.read(&slice.elem)),
            syn::Type::Tuple(tuple) => Type::Tuple(self.each(&tuple.elems)),
            syn::Type::ImplTrait(any) => self.bounded(&any.bounds),
            syn::Type::TraitObject(any) => {
                let first = traits(&any.bounds).next();
                let named =
                    first.map(|last| Type::named(&last.ident.to_string()));
                self.bounded(&any.bounds).or(named.unwrap_or_default())
            }
            syn::Type::BareFn(function) => Type::function(
                self.each(function.inputs.iter().map(|input| &input.ty)),
                self.output(&function.output),
            ),
            syn::Type::Path(named) if named.qself.is_none() => {
                self.path(&named.path)
            }
            _ => Type::Unknown,
        }
    }

    fn path(&self, path: &syn::Path) -> Type {
        let segments = &path.segments;
        let (first, last) = (&segments[0], &segments[segments.len() - 1]);
        match self.0.get(&first.ident.to_string()) {
            Some(known) if segments.len() == 1 => return known.clone(),
            Some(_) => return Type::Unknown,
            None => {}
        }
        let arguments =
            self.each(arguments(last).filter_map(|each| match each {
                GenericArgument::Type(argument) => Some(argument),
                _ => None,
            }));
        match (last.ident.to_string().as_str(), &arguments[..]) {
            ("Arc" | "Box" | "Cow", [inner]) => inner.clone(),
            (name, _) => Type::Named(name.to_owned(), arguments),
        }
    }

    /// Only the bounds of a closure and of an iterator say enough.
    fn bounded(&self, bounds: &Bounds) -> Type {
        let known = traits(bounds).find_map(|bound| {
            if let PathArguments::Parenthesized(call) = &bound.arguments {
                let result = self.output(&call.output);
                return Some(Type::function(self.each(&call.inputs), result));
            }
            arguments(bound).find_map(|argument| match argument {
                GenericArgument::AssocType(item) if item.ident == "Item" => {
                    Some(Type::holding(self.read(&item.ty)))
                }
                _ => None,
            })
        });
        known.unwrap_or_default()
    }

    fn output(&self, output: &syn::ReturnType) -> Type {
        match output {
            syn::ReturnType::Type(_, written) => self.read(written),
            syn::ReturnType::Default => Type::plain(),
        }
    }

    pub fn each<'a>(
        &self,
        written: impl IntoIterator<Item = &'a syn::Type>,
    ) -> Vec<Type> {
        written.into_iter().map(|each| self.read(each)).collect()
    }
}

type Bounds = Punctuated<TypeParamBound, Token![+]>;

fn traits(bounds: &Bounds) -> impl Iterator<Item = &syn::PathSegment> {
    bounds.iter().filter_map(|bound| match bound {
        TypeParamBound::Trait(bound) => bound.path.segments.last(),
        _ => None,
    })
}

fn arguments(
    of: &syn::PathSegment,
) -> impl Iterator<Item = &GenericArgument> {
    let listed = match &of.arguments {
        PathArguments::AngleBracketed(listed) => Some(&listed.args),
        _ => None,
    };
    listed.into_iter().flatten()
}
