//! What an item declares, in Polars' source or in a lesson's.

use proc_macro2::Ident;
use syn::{Attribute, Fields, ImplItem, Item, TraitItem, Visibility};

use crate::types::{Scope, Type};

/// A method, associated constant, field or variant.
pub(crate) struct Member<'a> {
    pub owner: String,
    pub name: &'a Ident,
    /// rustdoc's word for it, as in the anchor `#method.sum`.
    pub kind: &'static str,
    pub value: Type,
    pub is_public: bool,
    pub attributes: &'a [Attribute],
}

/// The name of a member as a call. Only a field has a dot.
pub(crate) fn member_name(owner: &str, kind: &str, name: &str) -> String {
    let separator = if kind == "structfield" { "." } else { "::" };
    format!("{owner}{separator}{name}")
}

pub(crate) fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// The name of the type that a block of methods is for.
pub(crate) fn implementer(block: &syn::ItemImpl) -> Option<String> {
    match Scope::default().with(&block.generics).read(&block.self_ty) {
        Type::Named(name, _) => Some(name),
        _ => None,
    }
}

pub(crate) fn members(item: &Item) -> Vec<Member<'_>> {
    let scope = |generics| Scope::default().with(generics);
    match item {
        Item::Struct(item) => {
            let scope = scope(&item.generics);
            let fields = item.fields.iter().filter_map(|field| {
                Some(Member {
                    owner: item.ident.to_string(),
                    name: field.ident.as_ref()?,
                    kind: "structfield",
                    value: scope.read(&field.ty),
                    is_public: is_public(&field.vis),
                    attributes: &field.attrs,
                })
            });
            fields.collect()
        }
        Item::Enum(item) => variants(item, &scope(&item.generics)),
        Item::Trait(item) => trait_methods(item, &scope(&item.generics)),
        Item::Impl(block) => methods(block, scope(&block.generics)),
        _ => Vec::new(),
    }
}

fn variants<'a>(item: &'a syn::ItemEnum, scope: &Scope) -> Vec<Member<'a>> {
    let owner = item.ident.to_string();
    let variants = item.variants.iter().map(|variant| Member {
        owner: owner.clone(),
        name: &variant.ident,
        kind: "variant",
        value: match &variant.fields {
            Fields::Unnamed(fields) => Type::function(
                scope.each(fields.unnamed.iter().map(|field| &field.ty)),
                Type::named(&owner),
            ),
            _ => Type::named(&owner),
        },
        is_public: true,
        attributes: &variant.attrs,
    });
    variants.collect()
}

/// Their `Self` stays, for the reader of a call to fill in.
fn trait_methods<'a>(
    item: &'a syn::ItemTrait,
    scope: &Scope,
) -> Vec<Member<'a>> {
    let scope = scope.clone().with_self(Type::named("Self"));
    let methods = item.items.iter().filter_map(|each| {
        let TraitItem::Fn(method) = each else { return None };
        Some(Member {
            owner: item.ident.to_string(),
            name: &method.sig.ident,
            kind: if method.default.is_some() {
                "method"
            } else {
                "tymethod"
            },
            value: scope.signature(&method.sig),
            is_public: true,
            attributes: &method.attrs,
        })
    });
    methods.collect()
}

fn methods(block: &syn::ItemImpl, scope: Scope) -> Vec<Member<'_>> {
    let Some(owner) = implementer(block) else { return Vec::new() };
    let scope = scope.with_self(Type::named(&owner));
    let methods = block.items.iter().filter_map(|each| {
        let (name, kind, value, visibility, attributes) = match each {
            ImplItem::Fn(it) => {
                let value = scope.signature(&it.sig);
                (&it.sig.ident, "method", value, &it.vis, &it.attrs)
            }
            ImplItem::Const(it) => {
                let value = scope.read(&it.ty);
                (&it.ident, "associatedconstant", value, &it.vis, &it.attrs)
            }
            _ => return None,
        };
        let (owner, is_public) = (owner.clone(), is_public(visibility));
        Some(Member { owner, name, kind, value, is_public, attributes })
    });
    methods.collect()
}
