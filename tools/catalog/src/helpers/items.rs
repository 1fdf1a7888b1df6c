//! The items of a file in `shared`. An answer depends only on those that it
//! uses, so it stays passed when a recipe is added or a comment is reworded.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit::Visit;

use super::mentions::Mentions;

pub(super) const SHARED: &str = "shared";

pub(super) struct Item {
    /// The names by which other code can reach it.
    pub names: BTreeSet<String>,
    /// The names that it uses.
    pub words: BTreeSet<String>,
    /// Its tokens, without comments.
    pub code: String,
}

pub(super) fn items_in(source: &str) -> Vec<Item> {
    let Ok(file) = syn::parse_file(source) else {
        // A broken file affects every answer that names `shared`.
        let names = [SHARED.to_owned()].into();
        let (words, code) = (BTreeSet::new(), source.to_owned());
        return vec![Item { names, words, code }];
    };
    file.items.into_iter().map(Item::of).collect()
}

impl Item {
    fn of(mut item: syn::Item) -> Self {
        if let syn::Item::Fn(function) = &mut item {
            function.attrs.retain(|each| !each.path().is_ident("doc"));
        }
        let mut names = Names::default();
        names.visit_item(&item);
        let tokens: TokenStream = item.to_token_stream();
        let code = tokens.to_string();
        Self { names: names.0, words: Mentions::of(tokens).words, code }
    }
}

#[derive(Default)]
struct Names(BTreeSet<String>);

impl Visit<'_> for Names {
    fn visit_item(&mut self, item: &syn::Item) {
        use syn::Item::*;
        let name = match item {
            Const(item) => Some(&item.ident),
            Enum(item) => Some(&item.ident),
            Macro(item) => item.ident.as_ref(),
            Mod(item) => Some(&item.ident),
            Static(item) => Some(&item.ident),
            Struct(item) => Some(&item.ident),
            Type(item) => Some(&item.ident),
            _ => None,
        };
        self.0.extend(name.map(ToString::to_string));
        syn::visit::visit_item(self, item);
    }

    fn visit_signature(&mut self, signature: &syn::Signature) {
        self.0.insert(signature.ident.to_string());
    }

    fn visit_use_rename(&mut self, import: &syn::UseRename) {
        self.0.insert(import.rename.to_string());
    }
}
