//! What a type of Polars offers, read from the source that cargo unpacked.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use syn::spanned::Spanned;
use walkdir::WalkDir;

use super::definition::parameters;
use super::fault::is_not_word;
use super::polars_names::{FEATURES_OFF, has};

/// Each crate, and the folder of it that holds types of the prelude.
const CRATES: [(&str, &str); 9] = [
    ("lazy", "src"),
    ("plan", "src"),
    ("core", "src"),
    ("io", "src"),
    ("ops", "src"),
    ("time", "src"),
    ("sql", "src"),
    ("arrow", "src/legacy/kernels"),
    ("compute", "src/rolling"),
];
/// The owner under which the functions that make expressions are filed.
pub const NO_TYPE: &str = "";

#[derive(Default)]
pub struct Offer {
    /// Each variant's name, and what follows it, such as `(PlSmallStr)`.
    pub variants: Vec<(String, String)>,
    pub fields: Vec<String>,
    pub functions: Vec<Function>,
    pub has_default: bool,
}

pub struct Function {
    pub name: String,
    /// As in `limit(n: IdxSize)`.
    pub call: String,
    pub is_method: bool,
    pub result: String,
}

impl Offer {
    /// `None` if Polars has no such type, or if its source is not found.
    pub fn of(root: &Path, owner: &str) -> Option<Self> {
        static ITEMS: OnceLock<Vec<(String, String)>> = OnceLock::new();
        let items = ITEMS.get_or_init(|| index(root).unwrap_or_default());
        let own = Vec::from_iter(items.iter().filter(|it| it.0 == owner));
        let manifest =
            std::fs::read_to_string(root.join("Cargo.toml")).ok()?;
        let mut offer = Self::default();
        for item in own.iter().flat_map(|(_, code)| syn::parse_str(code)) {
            offer.add(&item, owner, &manifest);
        }
        (!own.is_empty()).then_some(offer)
    }

    pub fn method(&self, name: &str) -> Option<&Function> {
        self.functions.iter().find(|f| f.is_method && f.name == name)
    }

    fn add(&mut self, item: &syn::Item, owner: &str, manifest: &str) {
        let is_on = |marks: &[syn::Attribute]| is_on(marks, manifest);
        let derives = |marks: &[syn::Attribute]| {
            marks.iter().map(text).any(|mark| {
                mark.starts_with("#[derive") && mark.contains("Default")
            })
        };
        match item {
            syn::Item::Enum(item) => {
                self.has_default |= derives(&item.attrs);
                let on = item.variants.iter().filter(|v| is_on(&v.attrs));
                self.variants.extend(on.map(|variant| {
                    let holds = match &variant.fields {
                        syn::Fields::Unit => String::new(),
                        syn::Fields::Named(_) => " { .. }".to_owned(),
                        syn::Fields::Unnamed(fields) => text(fields),
                    };
                    (variant.ident.to_string(), holds)
                }));
            }
            syn::Item::Struct(item) => {
                self.has_default |= derives(&item.attrs);
                let on = (item.fields.iter())
                    .filter(|f| is_public(&f.vis) && is_on(&f.attrs));
                self.fields.extend(on.filter_map(|field| {
                    let name = field.ident.as_ref()?;
                    Some(format!("{name}: {}", text(&field.ty)))
                }));
            }
            syn::Item::Impl(block) if block.trait_.is_some() => {
                self.has_default = true;
            }
            syn::Item::Impl(block) if is_on(&block.attrs) => {
                for member in &block.items {
                    if let syn::ImplItem::Fn(f) = member
                        && is_public(&f.vis)
                        && is_on(&f.attrs)
                    {
                        self.add_function(&f.sig, owner);
                    }
                }
            }
            syn::Item::Fn(f) if is_on(&f.attrs) => {
                self.add_function(&f.sig, owner);
            }
            _ => {}
        }
    }

    fn add_function(&mut self, signature: &syn::Signature, owner: &str) {
        let name = signature.ident.to_string();
        let is_off = FEATURES_OFF.iter().any(|(_, off)| has(off, &name));
        if is_off || name.starts_with('_') || signature.unsafety.is_some() {
            return;
        }
        self.functions.push(Function {
            call: format!("{name}({})", parameters(signature).join(", ")),
            name,
            is_method: signature.receiver().is_some(),
            result: text(&signature.output).replace("Self", owner),
        });
    }
}

fn text(code: &impl Spanned) -> String {
    let text = code.span().source_text().unwrap_or_default();
    Vec::from_iter(text.split_whitespace()).join(" ")
}

fn is_public(visibility: &syn::Visibility) -> bool {
    matches!(visibility, syn::Visibility::Public(_))
}

/// A feature counts only if the manifest names it. That leaves out a few items
/// that exist, which is better than offering one that does not.
fn is_on(marks: &[syn::Attribute], manifest: &str) -> bool {
    let is_named =
        |feature: &str| manifest.contains(&format!("\"{feature}\""));
    marks.iter().all(|mark| match mark.path().is_ident("cfg") {
        true => text(mark).split('"').skip(1).step_by(2).any(is_named),
        false => !mark.path().is_ident("deprecated"),
    })
}

/// Each top-level item's owner and code. Parsing all of Polars would take
/// seconds, so this relies on rustfmt, which puts an item's ends in column one.
fn index(root: &Path) -> Option<Vec<(String, String)>> {
    let mut items = Vec::new();
    for file in folders(root)?.into_iter().flat_map(|folder| {
        WalkDir::new(folder).sort_by_file_name().into_iter().flatten()
    }) {
        let code = std::fs::read_to_string(file.path()).unwrap_or_default();
        let is_dsl = file.path().iter().any(|part| part == "dsl");
        let (mut item, mut name) = (String::new(), None);
        for line in code.lines().filter(|l| !l.trim_start().starts_with("//"))
        {
            item.extend([line, "\n"]);
            if line.starts_with(' ') {
                continue;
            }
            name = name.or_else(|| owner(line, is_dsl));
            if line.ends_with(['}', ';']) {
                let item = std::mem::take(&mut item);
                items.extend(name.take().map(|name| (name.to_owned(), item)));
            }
        }
    }
    Some(items)
}

fn owner(line: &str, is_dsl: bool) -> Option<&str> {
    let words = line.split(is_not_word).filter(|word| !word.is_empty());
    match Vec::from_iter(words)[..] {
        ["pub", "fn", ..] if is_dsl => Some(NO_TYPE),
        ["pub", "struct" | "enum", name, ..]
        | ["impl", "Default", "for", name, ..] => Some(name),
        ["impl", ..] if !line.contains(" for ") => {
            let name =
                line.trim_end_matches([' ', '{']).rsplit(' ').next()?;
            name.split('<').next().filter(|name| !name.is_empty())
        }
        _ => None,
    }
}

fn folders(root: &Path) -> Option<Vec<PathBuf>> {
    let lock = std::fs::read_to_string(root.join("Cargo.lock")).ok()?;
    let (_, entry) = lock.split_once("name = \"polars-core\"")?;
    let version = entry.split('"').nth(1)?;
    let home = (std::env::var_os("CARGO_HOME").map(PathBuf::from))
        .or_else(|| Some(std::env::home_dir()?.join(".cargo")))?;
    let registries = std::fs::read_dir(home.join("registry/src")).ok()?;
    let folder = |(name, part)| format!("polars-{name}-{version}/{part}");
    let mut all = (registries.flatten())
        .map(|at| CRATES.map(|name| at.path().join(folder(name))));
    all.find(|folders| folders[0].is_dir()).map(Vec::from)
}
