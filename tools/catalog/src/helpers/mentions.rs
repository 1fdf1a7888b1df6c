//! The names and files that Rust code mentions. It goes by tokens, because a
//! learner's file often does not parse.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

#[derive(Default)]
pub(super) struct Mentions {
    pub words: BTreeSet<String>,
    pub files: Vec<NamedFile>,
}

pub(super) struct NamedFile {
    pub path: PathBuf,
    /// Whether the path follows `env!("CARGO_MANIFEST_DIR")`.
    pub is_from_package: bool,
    pub is_code: bool,
}

impl Mentions {
    pub fn of(code: TokenStream) -> Self {
        let mut mentions = Self::default();
        mentions.read(code, Path::new(""));
        mentions
    }

    /// `folder` is what the inline modules round `code` add to a path.
    fn read(&mut self, code: TokenStream, folder: &Path) {
        use TokenTree::{Group, Ident, Punct};
        let tokens = Vec::from_iter(code);
        let mut rest = &tokens[..];
        // What `#[path]` has said about the next module.
        let mut paths = Vec::new();
        while let [token, after @ ..] = rest {
            rest = after;
            match (token, after) {
                (Ident(word), [Ident(name), Group(body), ..])
                    if word == "mod" =>
                {
                    let inner = paths.pop().unwrap_or(name.to_string());
                    self.read(body.stream(), &folder.join(inner));
                    rest = &after[2..];
                }
                (Ident(word), [Ident(name), ..]) if word == "mod" => {
                    if paths.is_empty() {
                        paths = vec![
                            format!("{name}.rs"),
                            format!("{name}/mod.rs"),
                        ];
                    }
                    let modules = paths.drain(..).map(|path| NamedFile {
                        path: folder.join(path),
                        is_from_package: false,
                        is_code: true,
                    });
                    self.files.extend(modules);
                }
                (Ident(word), [Punct(mark), Group(arguments), ..])
                    if mark.as_char() == '!'
                        && word.to_string().starts_with("include") =>
                {
                    let texts = texts_in(arguments.stream()).concat();
                    let below = texts.strip_prefix("CARGO_MANIFEST_DIR/");
                    self.files.push(NamedFile {
                        path: below.unwrap_or(&texts).into(),
                        is_from_package: below.is_some(),
                        is_code: word == "include",
                    });
                }
                (Punct(mark), [Group(attribute), ..])
                    if mark.as_char() == '#'
                        && attribute.delimiter() == Delimiter::Bracket
                        && Self::of(attribute.stream())
                            .words
                            .contains("path") =>
                {
                    paths.extend(texts_in(attribute.stream()).pop());
                }
                (Ident(word), _) => drop(self.words.insert(word.to_string())),
                (Group(group), _) => self.read(group.stream(), folder),
                _ => {}
            }
        }
    }
}

/// The string literals in `code`, at any depth.
fn texts_in(code: TokenStream) -> Vec<String> {
    let texts = code.into_iter().flat_map(|token| match token {
        TokenTree::Group(group) => texts_in(group.stream()),
        TokenTree::Literal(literal) => match syn::Lit::new(literal) {
            syn::Lit::Str(text) => vec![text.value()],
            _ => Vec::new(),
        },
        _ => Vec::new(),
    });
    texts.collect()
}
