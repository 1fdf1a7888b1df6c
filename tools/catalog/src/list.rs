//! The exercises of each lesson, in order, and the ports.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use excerpts::{Parameter, rust};
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{FnArg, Ident, Token};

use crate::exercise::{Exercise, PORTS};
use crate::lesson::LESSONS;
use crate::port::is_rust_name;
use crate::text_file::read;

/// The whole course, in order. `root` is the workspace's folder.
pub fn every_exercise(root: &Path) -> Result<Vec<Exercise>> {
    let lessons = LESSONS.iter().map(|lesson| exercises_of(root, lesson));
    Ok(lessons.collect::<Result<Vec<_>>>()?.concat())
}

/// One lesson's exercises, in the order of its `tests/exercises.rs`.
pub fn exercises_of(root: &Path, lesson: &str) -> Result<Vec<Exercise>> {
    let path = root.join(lesson).join("tests").join("exercises.rs");
    let signatures = signatures_in(&read(&path)?).with_context(|| {
        let path = path.display();
        format!("{path} is damaged. Restore it from the repository")
    })?;
    let exercise = |Signature { name, parameters }| Exercise {
        root: root.to_owned(),
        lesson: lesson.to_owned(),
        name,
        parameters,
    };
    Ok(signatures.into_iter().map(exercise).collect())
}

/// Every port, by name. None is opened, so a damaged one harms no other.
pub fn every_port(root: &Path) -> Vec<Exercise> {
    let files = root.join(PORTS).join("recorded").read_dir().into_iter();
    let mut names: Vec<_> = (files.flatten().flatten())
        .filter_map(|file| {
            Some(file.file_name().to_str()?.strip_suffix(".json")?.to_owned())
        })
        .filter(|name| is_rust_name(name))
        .collect();
    names.sort();
    names.iter().map(|name| Exercise::port_named(root, name)).collect()
}

impl Exercise {
    /// An exercise of a lesson, or a port.
    pub fn find(root: &Path, lesson: &str, name: &str) -> Result<Self> {
        if lesson == PORTS {
            return Ok(Self::port_named(root, name));
        }
        let mut exercises = exercises_of(root, lesson)?.into_iter();
        (exercises.find(|exercise| exercise.name == name))
            .with_context(|| format!("{lesson} has no exercise {name}"))
    }
}

/// One line of `exercises!`, such as `fees_billed(fees: LazyFrame)`.
struct Signature {
    name: String,
    parameters: Vec<Parameter>,
}

impl Parse for Signature {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let name = input.parse::<Ident>()?.to_string();
        let inside;
        syn::parenthesized!(inside in input);
        let declared = inside.parse_terminated(FnArg::parse, Token![,])?;
        let parameters =
            declared.iter().filter_map(rust::parameter).collect();
        Ok(Self { name, parameters })
    }
}

fn signatures_in(source: &str) -> Result<Vec<Signature>> {
    let mut signatures = Vec::new();
    for item in rust::parse(source)?.items {
        if let syn::Item::Macro(syn::ItemMacro { mac: call, .. }) = item
            && call.path.segments.iter().any(|part| part.ident == "exercises")
        {
            let list = Punctuated::<Signature, Token![,]>::parse_terminated;
            signatures
                .extend(call.parse_body_with(list).map_err(rust::with_line)?);
        }
    }
    ensure!(!signatures.is_empty(), "it lists no exercise");
    Ok(signatures)
}

#[test]
fn brackets_in_a_comment_or_a_type_do_not_cut_the_list() {
    let source = "use a::{b};\nchecker::exercises! {\n/* old(), */\n\
                  first(pair: (u8, u8), folder: &Path,),\nsecond() }";
    let [first, second] = &signatures_in(source).unwrap()[..] else {
        panic!("there are two");
    };
    assert_eq!([&first.name, &second.name], ["first", "second"]);
    let types = first.parameters.iter().map(|each| &each.rust_type);
    assert_eq!(Vec::from_iter(types), ["(u8, u8)", "&Path"]);

    let error = signatures_in(&source.replace("),\n", ")\n")).err().unwrap();
    assert_eq!(error.to_string(), "line 5: expected `,`");
}
