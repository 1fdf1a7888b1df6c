//! The names and files that Rust code mentions. It reads tokens, because a
//! learner's file often does not parse, and because tokens show what is inside
//! a macro.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Mutex};

use proc_macro2::TokenTree::{Group, Ident, Literal, Punct};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::cache::{Parsed, once};

#[derive(Default)]
pub struct Mentions {
    pub words: BTreeSet<String>,
    /// The words that stand before `::` or in a `use`.
    pub in_paths: BTreeSet<String>,
    /// The words that follow `mod`, or `as` in a `use`.
    pub declared: BTreeSet<String>,
    /// Each `a::b`, with the bytes of `a` and of any `::` before it.
    pub path_steps: Vec<([String; 2], Range<usize>)>,
    /// The bytes of each `#[path = "FILE"]`.
    pub path_attributes: Vec<Range<usize>>,
    /// Each `FILE` of an `include_str!("FILE")` or the like, with its bytes.
    pub includes: Vec<(PathBuf, Range<usize>)>,
    /// Whether `concat!`, `cfg_attr` or the like decides a file's path.
    pub computes_a_path: bool,
    pub(super) files: Vec<NamedFile>,
}

pub(super) struct NamedFile {
    pub start: Start,
    pub path: PathBuf,
    pub role: Role,
}

/// The folder that a path starts from.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// The one that holds the file which has the path in it.
    Beside,
    /// The one in which that file's `mod NAME;` looks.
    Submodules,
    /// `env!("CARGO_MANIFEST_DIR")`.
    Package,
}

pub(super) enum Role {
    /// `mod b;` inside `mod a {}` has the `place` `a/b`. Its own submodules
    /// are in the folder `b` if the file is `b.rs`, and beside it if the file
    /// is `mod.rs` or was named by `#[path]`.
    Module {
        place: PathBuf,
        has_folder: bool,
    },
    IncludedCode,
    IncludedText,
}

/// What the inline modules round some code add to the paths of its modules.
#[derive(Clone, Default)]
struct Scope {
    start: Option<Start>,
    folder: PathBuf,
    place: PathBuf,
}

impl Scope {
    fn enter(&self, name: &str, path: Option<&str>) -> Self {
        let start = path.map_or(Start::Submodules, |_| Start::Beside);
        Self {
            start: self.start.or(Some(start)),
            folder: self.folder.join(path.unwrap_or(name)),
            place: self.place.join(name),
        }
    }

    fn file(&self, path: PathBuf, has_folder: bool) -> NamedFile {
        let role = Role::Module { place: self.place.clone(), has_folder };
        NamedFile { start: self.start.unwrap_or(Start::Beside), path, role }
    }
}

impl Mentions {
    /// There are none if the source's brackets or quotes do not match.
    pub fn in_source(source: impl AsRef<[u8]>) -> Arc<Self> {
        static PARSED: Parsed<Mentions> = LazyLock::new(Mutex::default);
        once(&PARSED, &String::from_utf8_lossy(source.as_ref()), |source| {
            Self::of(source.parse().unwrap_or_default())
        })
    }

    /// Whether the code has `module::name`.
    pub fn has_path(&self, module: &str, name: &str) -> bool {
        self.path_steps.iter().any(|(step, _)| *step == [module, name])
    }

    pub fn of(code: TokenStream) -> Self {
        let mut mentions = Self::default();
        mentions.read(code, &Scope::default(), false);
        mentions
    }

    fn read(&mut self, code: TokenStream, scope: &Scope, mut in_use: bool) {
        let tokens = Vec::from_iter(code);
        let mut inline_module = None;
        // What `#[path]` has said about the next module.
        let mut paths = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            let word = match (token, &tokens[at + 1..]) {
                (Ident(word), _) => word.to_string(),
                (Group(group), _) => {
                    let inner = inline_module.take();
                    let inner = inner.as_ref().unwrap_or(scope);
                    self.read(group.stream(), inner, in_use);
                    continue;
                }
                (Punct(mark), [Group(attribute), ..])
                    if mark.as_char() == '#'
                        && attribute.delimiter() == Delimiter::Bracket =>
                {
                    let bytes = bytes_of(token, &tokens[at + 1]);
                    paths.extend(self.path_in(attribute.stream(), bytes));
                    continue;
                }
                _ => {
                    in_use &= token.to_string() != ";";
                    continue;
                }
            };
            match (word.as_str(), &tokens[at + 1..]) {
                ("use", _) => in_use = true,
                ("as", [Ident(name), ..]) if in_use => {
                    self.declared.insert(name.to_string());
                }
                ("mod", [Ident(name), body, ..]) => {
                    let (name, paths) =
                        (name.to_string(), paths.split_off(0));
                    inline_module = self.module(scope, &name, &paths, body);
                    self.declared.insert(name);
                }
                (
                    "include" | "include_str" | "include_bytes",
                    [Punct(mark), Group(arguments), ..],
                ) if mark.as_char() == '!' => {
                    self.include(arguments.stream(), word == "include");
                }
                (_, rest) if in_use || starts_with_colons(rest) => {
                    self.in_paths.insert(word.clone());
                    self.path_steps.extend(path_step(&tokens, at));
                }
                _ => {}
            }
            self.words.insert(word);
        }
    }

    /// The file that an attribute names, if it is `#[path]` or may become it.
    fn path_in(
        &mut self,
        attribute: TokenStream,
        bytes: Range<usize>,
    ) -> Option<String> {
        let first = attribute.clone().into_iter().next()?.to_string();
        if first == "path" {
            self.path_attributes.push(bytes);
        } else if first == "cfg_attr"
            && Self::of(attribute.clone()).words.contains("path")
        {
            self.computes_a_path = true;
        } else {
            return None;
        }
        texts_in(attribute).pop()
    }

    /// Notes the file of `mod NAME;`, or returns the scope of `mod NAME {}`.
    fn module(
        &mut self,
        scope: &Scope,
        name: &str,
        paths: &[String],
        body: &TokenTree,
    ) -> Option<Scope> {
        let name = name.trim_start_matches("r#");
        if matches!(body, Group(_)) {
            return Some(scope.enter(name, paths.last().map(String::as_str)));
        }
        if paths.is_empty() {
            let inner = scope.enter(name, None);
            self.files.extend([
                inner.file(inner.folder.with_extension("rs"), true),
                inner.file(inner.folder.join("mod.rs"), false),
            ]);
        }
        for path in paths {
            let inner = scope.enter(name, Some(path));
            self.files.push(inner.file(inner.folder.clone(), false));
        }
        None
    }

    fn include(&mut self, arguments: TokenStream, is_code: bool) {
        let path = texts_in(arguments.clone()).concat();
        match arguments.into_iter().next() {
            Some(Literal(text)) => {
                self.includes
                    .push((path.clone().into(), text.span().byte_range()));
            }
            _ => self.computes_a_path = true,
        }
        let (start, path) = match path.strip_prefix("CARGO_MANIFEST_DIR/") {
            Some(below) => (Start::Package, below.into()),
            None => (Start::Beside, path.into()),
        };
        let role =
            if is_code { Role::IncludedCode } else { Role::IncludedText };
        self.files.push(NamedFile { start, path, role });
    }
}

/// The `a::b` whose `a` is `tokens[at]`, if there is one.
fn path_step(
    tokens: &[TokenTree],
    at: usize,
) -> Option<([String; 2], Range<usize>)> {
    let next = tokens.get(at + 3)?;
    let colons =
        at.checked_sub(2).filter(|&at| starts_with_colons(&tokens[at..]));
    let bytes = bytes_of(&tokens[colons.unwrap_or(at)], &tokens[at]);
    (starts_with_colons(&tokens[at + 1..]) && matches!(next, Ident(_)))
        .then(|| ([tokens[at].to_string(), next.to_string()], bytes))
}

fn starts_with_colons(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [Punct(a), Punct(b), ..]
        if [a.as_char(), b.as_char()] == [':', ':'])
}

fn bytes_of(first: &TokenTree, last: &TokenTree) -> Range<usize> {
    first.span().byte_range().start..last.span().byte_range().end
}

/// The string literals in `code`, at any depth.
fn texts_in(code: TokenStream) -> Vec<String> {
    let texts = code.into_iter().flat_map(|token| match token {
        Group(group) => texts_in(group.stream()),
        Literal(literal) => match syn::Lit::new(literal) {
            syn::Lit::Str(text) => vec![text.value()],
            _ => Vec::new(),
        },
        _ => Vec::new(),
    });
    texts.collect()
}
