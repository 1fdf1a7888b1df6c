//! Reads the modules of Polars' crates, as our build of them has them.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::{Attribute, Item, Meta, Token, UseTree, Visibility};

use crate::crates::{Crate, Features};
use crate::declarations::{self, implementer, is_public};
use crate::types::{Scope, Type};

/// Which builds on docs.rs have an item: that of `polars`, and its own crate's.
#[derive(Clone, Copy)]
pub(crate) struct Documented {
    pub in_facade: bool,
    pub alone: bool,
}

/// A public item of a module, or a public member of a type.
pub(crate) struct Definition {
    pub name: String,
    /// rustdoc's word for it, as in `struct.LazyFrame.html` or `#method.sum`.
    pub kind: &'static str,
    /// For an alias, the type that it stands for.
    pub value: Type,
    pub documented: Documented,
    /// The index of its crate.
    pub home: usize,
    pub file: String,
    pub line: usize,
}

/// A name in a module, or a `use ..::*`, whose name is `*`.
pub(crate) struct Binding {
    pub name: String,
    pub target: Target,
    pub is_public: bool,
    pub documented: Documented,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Target {
    /// An index into [`Source::items`].
    Item(usize),
    Module(String),
    /// The path of a `use`.
    Path(Vec<String>),
}

#[derive(Default)]
pub(crate) struct Source {
    /// By their paths, such as `polars_plan::dsl`.
    pub modules: HashMap<String, Vec<Binding>>,
    pub items: Vec<Definition>,
    /// Each with the name of its owner.
    pub members: Vec<(String, Definition)>,
    /// A type, and a trait that it implements or a type that it derefs to.
    pub inherits: Vec<(String, String)>,
}

#[derive(Clone)]
struct Place<'a> {
    krate: &'a Crate,
    home: usize,
    module: String,
    /// Both are relative to the crate's folder.
    file: String,
    children: String,
    documented: Documented,
}

impl Source {
    pub fn read(crates: &[Crate]) -> Result<Self> {
        let mut source = Self::default();
        for (home, krate) in crates.iter().enumerate() {
            source.file(&Place {
                krate,
                home,
                module: krate.module(),
                file: "src/lib.rs".to_owned(),
                children: "src".to_owned(),
                documented: Documented {
                    in_facade: krate.in_facade.is_some(),
                    alone: krate.alone.is_some(),
                },
            })?;
        }
        Ok(source)
    }

    fn file(&mut self, place: &Place) -> Result<()> {
        let path = place.krate.folder.join(&place.file);
        let file = parse(&path)
            .with_context(|| format!("cannot read {}", path.display()))?;
        file.items.iter().try_for_each(|item| self.item(item, place))
    }

    fn item(&mut self, item: &Item, place: &Place) -> Result<()> {
        let Some(place) = place.under(attributes(item)) else {
            return Ok(());
        };
        let scope = Scope::default();
        let (name, visibility, kind, value) = match item {
            Item::Mod(module) => return self.module(module, &place),
            Item::Use(import) => {
                self.import(&import.tree, Vec::new(), &import.vis, &place);
                return Ok(());
            }
            Item::Impl(block) if block.trait_.is_some() => {
                self.inherits.extend(inherited(block));
                return Ok(());
            }
            Item::Impl(_) => {
                self.members(item, &place);
                return Ok(());
            }
            Item::Macro(item) => {
                self.exported_macro(item, &place);
                self.types_in(item.mac.tokens.clone(), &place);
                return Ok(());
            }
            Item::Fn(it) => {
                (&it.sig.ident, &it.vis, "fn", scope.signature(&it.sig))
            }
            Item::Const(it) => {
                (&it.ident, &it.vis, "constant", scope.read(&it.ty))
            }
            Item::Type(it) => (
                &it.ident,
                &it.vis,
                "type",
                scope.with(&it.generics).read(&it.ty),
            ),
            Item::Struct(it) => (&it.ident, &it.vis, "struct", Type::Unknown),
            Item::Enum(it) => (&it.ident, &it.vis, "enum", Type::Unknown),
            Item::Trait(it) => (&it.ident, &it.vis, "trait", Type::Unknown),
            _ => return Ok(()),
        };
        if is_public(visibility) {
            self.define(name, kind, value, &place);
            self.members(item, &place);
        }
        Ok(())
    }

    fn define(
        &mut self,
        name: &Ident,
        kind: &'static str,
        value: Type,
        place: &Place,
    ) {
        self.bind(
            name.to_string(),
            Target::Item(self.items.len()),
            true,
            place,
        );
        self.items.push(place.definition(name, kind, value));
    }

    fn bind(
        &mut self,
        name: String,
        target: Target,
        is_public: bool,
        place: &Place,
    ) {
        let documented = place.documented;
        let bindings = self.modules.entry(place.module.clone()).or_default();
        bindings.push(Binding { name, target, is_public, documented });
    }

    fn members(&mut self, item: &Item, place: &Place) {
        for member in declarations::members(item) {
            if member.is_public
                && let Some(place) = place.under(member.attributes)
            {
                let defined =
                    place.definition(member.name, member.kind, member.value);
                self.members.push((member.owner, defined));
            }
        }
    }

    /// It belongs to the crate's root, wherever it is written.
    fn exported_macro(&mut self, item: &syn::ItemMacro, place: &Place) {
        let exports = |each: &Attribute| each.path().is_ident("macro_export");
        if let Some(name) = &item.ident
            && item.attrs.iter().any(exports)
        {
            let root =
                Place { module: place.krate.module(), ..place.clone() };
            self.define(name, "macro", Type::Unknown, &root);
        }
    }

    /// The types that a macro spells out, as `bitflags!` does `OptFlags`.
    fn types_in(&mut self, tokens: TokenStream, place: &Place) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        for three in tokens.windows(3) {
            if let [
                TokenTree::Ident(first),
                TokenTree::Ident(word),
                TokenTree::Ident(name),
            ] = three
                && first == "pub"
                && let Some(kind) =
                    ["struct", "enum"].into_iter().find(|kind| word == kind)
            {
                self.define(name, kind, Type::Unknown, place);
            }
        }
    }

    fn module(
        &mut self,
        module: &syn::ItemMod,
        parent: &Place,
    ) -> Result<()> {
        let name = module.ident.to_string();
        let mut place = parent.clone();
        place.module += &format!("::{name}");
        place.children += &format!("/{}", name.trim_start_matches("r#"));
        let target = Target::Module(place.module.clone());
        self.bind(name, target, is_public(&module.vis), parent);
        if let Some((_, items)) = &module.content {
            return items.iter().try_for_each(|item| self.item(item, &place));
        }
        place.file = format!("{}.rs", place.children);
        if !place.krate.folder.join(&place.file).exists() {
            place.file = format!("{}/mod.rs", place.children);
        }
        self.file(&place)
    }

    fn import(
        &mut self,
        tree: &UseTree,
        mut path: Vec<String>,
        visibility: &Visibility,
        place: &Place,
    ) {
        let (last, name) = match tree {
            UseTree::Path(start) => {
                path.push(start.ident.to_string());
                return self.import(&start.tree, path, visibility, place);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.import(tree, path.clone(), visibility, place);
                }
                return;
            }
            UseTree::Name(it) => (Some(&it.ident), None),
            UseTree::Rename(it) => {
                (Some(&it.ident), Some(it.rename.to_string()))
            }
            UseTree::Glob(_) => (None, Some("*".to_owned())),
        };
        path.extend(last.map(Ident::to_string).filter(|last| last != "self"));
        if let Some(name) = name.or(path.last().cloned()) {
            self.bind(name, Target::Path(path), is_public(visibility), place);
        }
    }
}

impl Place<'_> {
    /// This place, below `attributes`. `None` if our build leaves it out.
    fn under(&self, attributes: &[Attribute]) -> Option<Self> {
        let arguments = |name: &'static str| {
            (attributes.iter())
                .filter(move |each| each.path().is_ident(name))
                .filter_map(|each| each.parse_args::<Meta>().ok())
        };
        let is_built = |features: &Features| {
            arguments("cfg").all(|condition| holds(&condition, features))
        };
        let is_hidden =
            arguments("doc").any(|each| each.path().is_ident("hidden"));
        let is_shown = |features: &Option<Features>| {
            !is_hidden && features.as_ref().is_some_and(is_built)
        };
        let documented = Documented {
            in_facade: self.documented.in_facade
                && is_shown(&self.krate.in_facade),
            alone: self.documented.alone && is_shown(&self.krate.alone),
        };
        is_built(&self.krate.ours)
            .then(|| Self { documented, ..self.clone() })
    }

    fn definition(
        &self,
        name: &Ident,
        kind: &'static str,
        value: Type,
    ) -> Definition {
        Definition {
            name: name.to_string(),
            kind,
            value,
            documented: self.documented,
            home: self.home,
            file: self.file.clone(),
            line: name.span().start().line,
        }
    }
}

/// Whether the condition of a `cfg` holds. Only features are ever set.
fn holds(condition: &Meta, features: &Features) -> bool {
    match condition {
        Meta::NameValue(pair) => match &pair.value {
            syn::Expr::Lit(syn::ExprLit {
                lit: syn::Lit::Str(name), ..
            }) => {
                pair.path.is_ident("feature")
                    && features.contains(&name.value())
            }
            _ => false,
        },
        Meta::List(list) => {
            let parts = Punctuated::<Meta, Token![,]>::parse_terminated;
            let parts = list.parse_args_with(parts).unwrap_or_default();
            let mut each = parts.iter().map(|part| holds(part, features));
            match list.path.get_ident().map(Ident::to_string).as_deref() {
                Some("all") => each.all(|holds| holds),
                Some("not") => !each.any(|holds| holds),
                _ => each.any(|holds| holds),
            }
        }
        Meta::Path(_) => false,
    }
}

fn inherited(block: &syn::ItemImpl) -> Option<(String, String)> {
    let name = block.trait_.as_ref()?.1.segments.last()?.ident.to_string();
    let target = block.items.iter().find_map(|item| match item {
        syn::ImplItem::Type(target) if name == "Deref" => {
            Some(Scope::default().with(&block.generics).read(&target.ty))
        }
        _ => None,
    });
    match target {
        Some(Type::Named(target, _)) => Some((implementer(block)?, target)),
        _ => Some((implementer(block)?, name)),
    }
}

fn attributes(item: &Item) -> &[Attribute] {
    match item {
        Item::Const(item) => &item.attrs,
        Item::Enum(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Macro(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Trait(item) => &item.attrs,
        Item::Type(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

fn parse(path: &Path) -> Result<syn::File> {
    let text = std::fs::read_to_string(path)?;
    let tokens =
        text.parse::<TokenStream>().map_err(|error| anyhow!("{error}"))?;
    syn::parse2(without_bodies(tokens)).map_err(excerpts::rust::with_line)
}

/// Empties each function, since parsing them would take most of the time.
fn without_bodies(tokens: TokenStream) -> TokenStream {
    let mut awaits_body = false;
    let emptied = tokens.into_iter().map(|token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            let inside = match std::mem::take(&mut awaits_body) {
                true => TokenStream::new(),
                false => without_bodies(group.stream()),
            };
            TokenTree::Group(Group::new(Delimiter::Brace, inside))
        }
        token => {
            match &token {
                TokenTree::Ident(word) if word == "fn" => awaits_body = true,
                TokenTree::Punct(mark) if mark.as_char() == ';' => {
                    awaits_body = false
                }
                _ => {}
            }
            token
        }
    });
    emptied.collect()
}
