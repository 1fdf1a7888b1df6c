//! The learner's files that an answer is made of, and their places in the
//! exported project.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use catalog::Exercise;
use proc_macro2::TokenTree::{Group, Ident, Literal, Punct};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::task;

/// What an answer can reach in the course, and an export does not have.
const COURSE_MODULES: [&str; 6] =
    ["shared", "checker", "lesson", "files", "checks", "solutions"];

pub struct Source {
    /// Its path in the course, for messages.
    pub shown: String,
    pub original: String,
    /// Its path in the project.
    pub to: String,
    pub text: String,
    pub is_rust: bool,
}

#[derive(Default)]
pub struct Sources {
    pub files: Vec<Source>,
    /// The exercises whose files are among them, the exported one first.
    pub exercises: Vec<Exercise>,
    /// The lines of `lib.rs` by which the files find each other.
    pub declarations: BTreeSet<String>,
    pub identifiers: BTreeSet<String>,
    known: Vec<Exercise>,
    own_modules: BTreeSet<String>,
}

/// Where the `mod` items of one module lead.
#[derive(Clone)]
struct Module {
    /// The folder in which `mod NAME;` looks.
    children: PathBuf,
    /// The folder from which `#[path]` starts.
    base: PathBuf,
    /// What `children` is in the project.
    exported: String,
}

/// What has been found in one file.
#[derive(Default)]
struct Reading {
    folder: PathBuf,
    exported_folder: String,
    edits: Vec<(Range<usize>, String)>,
    /// The names that stand in a path or an import.
    in_paths: BTreeSet<String>,
}

impl Sources {
    pub fn of(exercise: &Exercise) -> Result<Self> {
        let mut known = catalog::every_port(&exercise.root);
        if !exercise.is_port() {
            let lesson = &exercise.lesson;
            known.extend(catalog::exercises_of(&exercise.root, lesson)?);
        }
        let exercises = vec![exercise.clone()];
        let mut sources = Self { exercises, known, ..Self::default() };
        sources.take_exercise(exercise, "job")?;
        Ok(sources)
    }

    /// All the Rust.
    pub fn code(&self) -> String {
        let rust = self.files.iter().filter(|file| file.is_rust);
        rust.map(|file| file.text.as_str()).collect::<Vec<_>>().join("\n")
    }

    fn take_exercise(
        &mut self,
        exercise: &Exercise,
        name: &str,
    ) -> Result<()> {
        let file = exercise.path();
        let module = Module {
            children: file.with_extension(""),
            base: folder_of(&file),
            exported: format!("src/{name}"),
        };
        self.take(&file, format!("src/{name}.rs"), Some(&module))
    }

    /// A file with no `module` is text, such as a query, and is not changed.
    fn take(
        &mut self,
        file: &Path,
        to: String,
        module: Option<&Module>,
    ) -> Result<()> {
        let root = &self.exercises[0].root;
        let shown = file.strip_prefix(root).unwrap_or(file);
        let shown = shown.display().to_string();
        let original = std::fs::read_to_string(file).with_context(|| {
            format!(
                "cannot export {shown}, which the answer uses. Only UTF-8 \
                 text is exported, so have the job read any other file when \
                 it runs"
            )
        })?;
        let real = file.canonicalize()?;
        let is_owner = |other: &&Exercise| {
            other.path().canonicalize().is_ok_and(|path| path == real)
        };
        if let Some(owner) = self.known.iter().find(is_owner)
            && !self.exercises.contains(owner)
        {
            self.exercises.push(owner.clone());
        }
        let text = match module {
            None => original.clone(),
            Some(module) => (self.adapt(&original, file, &to, module))
                .with_context(|| format!("in {shown}"))?,
        };
        let is_rust = module.is_some();
        self.files.push(Source { shown, original, to, text, is_rust });
        Ok(())
    }

    /// The code as the project needs it. Takes the files that it names.
    fn adapt(
        &mut self,
        original: &str,
        file: &Path,
        to: &str,
        module: &Module,
    ) -> Result<String> {
        let code = original.trim_start_matches('\u{feff}');
        let code = code.replace("\r\n", "\n");
        let mut code = task::remove(&code, lex(&code)?, &self.exercises)?;
        let (exported_folder, _) = to.rsplit_once('/').unwrap_or_default();
        let mut reading = Reading {
            folder: folder_of(file),
            exported_folder: exported_folder.to_owned(),
            ..Reading::default()
        };
        self.read(lex(&code)?, module, false, &mut reading)?;
        self.follow(&reading.in_paths)?;
        reading.edits.sort_by_key(|(range, _)| range.start);
        for (range, text) in reading.edits.into_iter().rev() {
            code.replace_range(range, &text);
        }
        Ok(code)
    }

    /// Goes by tokens, so that it sees into macros and never into strings.
    fn read(
        &mut self,
        tokens: TokenStream,
        module: &Module,
        in_import_list: bool,
        reading: &mut Reading,
    ) -> Result<()> {
        let tokens = Vec::from_iter(tokens);
        let (mut in_import, mut path) = (in_import_list, None);
        let mut inline = None;
        for (at, token) in tokens.iter().enumerate() {
            let rest = &tokens[at + 1..];
            let word = match token {
                Ident(word) => word.to_string(),
                Group(group) => {
                    let inner = inline.take();
                    let inner = inner.as_ref().unwrap_or(module);
                    self.read(group.stream(), inner, in_import, reading)?;
                    continue;
                }
                Punct(mark) if mark.as_char() == ';' => {
                    in_import = false;
                    continue;
                }
                Punct(mark) if mark.as_char() == '#' => {
                    // In the project, each module is in its usual place.
                    if let Some(given) = rest.first().and_then(path_attribute)
                    {
                        let range =
                            range_of(token).start..range_of(&rest[0]).end;
                        reading.edits.push((range, String::new()));
                        path = Some(module.base.join(given));
                    }
                    continue;
                }
                _ => continue,
            };
            match (word.as_str(), rest) {
                ("use", _) => in_import = true,
                ("as", [Ident(name), ..]) if in_import => {
                    self.own_modules.insert(name.to_string());
                }
                ("mod", [Ident(name), body, ..]) => {
                    let (name, path) = (name.to_string(), path.take());
                    inline = self.enter(module, &name, path, body)?;
                    self.own_modules.insert(name);
                }
                (
                    "include" | "include_str" | "include_bytes",
                    [Punct(mark), Group(arguments), ..],
                ) if mark.as_char() == '!' => {
                    let module = Some(module).filter(|_| word == "include");
                    self.include(arguments.stream(), module, reading)?;
                }
                ("shared", _)
                    if after_colons(rest) == Some("recipes".into()) =>
                {
                    let start = at.checked_sub(2).map(|at| &tokens[at..]);
                    let start = start.filter(|start| has_colons(start));
                    let start = start.map_or(token, |start| &start[0]);
                    let range = range_of(start).start..range_of(token).end;
                    reading.edits.push((range, "crate".into()));
                }
                ("super", _)
                    if after_colons(rest) == Some("exercises".into()) =>
                {
                    bail!(
                        "write `crate::exercises` in place of a path that reaches it with `super`"
                    )
                }
                _ if in_import || has_colons(rest) => {
                    reading.in_paths.insert(word.clone());
                }
                _ => {}
            }
            self.identifiers.insert(word);
        }
        Ok(())
    }

    /// Takes the file of `mod NAME;`, or returns the module of `mod NAME {}`.
    fn enter(
        &mut self,
        parent: &Module,
        name: &str,
        path: Option<PathBuf>,
        body: &TokenTree,
    ) -> Result<Option<Module>> {
        let name = name.trim_start_matches("r#");
        let exported = format!("{}/{name}", parent.exported);
        let usual = parent.children.join(name);
        if matches!(body, Group(_)) {
            let base = path.unwrap_or(usual);
            return Ok(Some(Module {
                children: base.clone(),
                base,
                exported,
            }));
        }
        let children = path.as_deref().map_or(usual.clone(), folder_of);
        let in_folder = Some(usual.join("mod.rs")).filter(|f| f.exists());
        let file = path.or(in_folder).unwrap_or(usual.with_extension("rs"));
        let to = format!("{exported}.rs");
        let module = Module { children, base: folder_of(&file), exported };
        self.take(&file, to, Some(&module)).map(|()| None)
    }

    /// In the project, an included file lies beside the one that includes it.
    fn include(
        &mut self,
        arguments: TokenStream,
        module: Option<&Module>,
        reading: &mut Reading,
    ) -> Result<()> {
        let argument = arguments.into_iter().next();
        let (given, argument) = (argument.as_ref().and_then(text_of))
            .zip(argument)
            .context(
                "the path of an included file is computed, so export cannot \
                 find the file. Write it out, as in include_str!(\"query.sql\")",
            )?;
        let file = reading.folder.join(given);
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        reading.edits.push((range_of(&argument), format!("{name:?}")));
        let to = format!("{}/{name}", reading.exported_folder);
        self.take(&file, to, module)
    }

    /// Takes the other exercises of the lesson that these names lead to.
    fn follow(&mut self, names: &BTreeSet<String>) -> Result<()> {
        for name in COURSE_MODULES {
            ensure!(
                !names.contains(name) || self.own_modules.contains(name),
                "the code uses `{name}`, and an export has no more of the \
                 course than `shared::recipes`. Take that out, or import the \
                 recipes by that whole path"
            );
        }
        if !names.contains("super") && !names.contains("crate") {
            return Ok(());
        }
        if names.contains("exercises") {
            self.declarations.insert("use crate as exercises;".into());
        }
        let job = self.exercises[0].clone();
        for other in self.known.clone() {
            let name = &other.name;
            if other.lesson != job.lesson || !names.contains(name) {
                continue;
            }
            if other != job {
                let unused =
                    "#[allow(dead_code, unused_imports, unused_variables)]";
                if self.declarations.insert(format!("{unused}\nmod {name};"))
                {
                    self.take_exercise(&other, name)?;
                }
            } else if name != "job" {
                self.declarations.insert(format!("use job as {name};"));
            }
        }
        Ok(())
    }
}

fn lex(code: &str) -> Result<TokenStream> {
    code.parse()
        .map_err(|_| anyhow!("this is not Rust. Mend it, or stop using it"))
}

fn folder_of(file: &Path) -> PathBuf {
    file.parent().unwrap_or(file).to_owned()
}

fn range_of(token: &TokenTree) -> Range<usize> {
    token.span().byte_range()
}

fn has_colons(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [Punct(a), Punct(b), ..]
        if [a.as_char(), b.as_char()] == [':', ':'])
}

fn after_colons(tokens: &[TokenTree]) -> Option<String> {
    match tokens.get(2) {
        Some(Ident(name)) if has_colons(tokens) => Some(name.to_string()),
        _ => None,
    }
}

fn text_of(token: &TokenTree) -> Option<String> {
    let Literal(literal) = token else { return None };
    match syn::Lit::new(literal.clone()) {
        syn::Lit::Str(text) => Some(text.value()),
        _ => None,
    }
}

/// The `FILE` of `[path = "FILE"]`.
fn path_attribute(token: &TokenTree) -> Option<String> {
    let Group(group) = token else { return None };
    match (group.delimiter(), &Vec::from_iter(group.stream())[..]) {
        (Delimiter::Bracket, [Ident(key), _, file]) if key == "path" => {
            text_of(file)
        }
        _ => None,
    }
}
