//! Writes the steps as Markdown, into the regions of a lesson's pages.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use calls::{Api, Reader};
use walkthrough::{
    Block, Language, StepContent, WIDTH, paragraph, ready_for, see_page,
};

use crate::{Lesson, shown_calls};

/// How a job reaches each of these types.
const NAMESPACES: [(&str, &str); 6] = [
    ("BinaryNameSpace::", "binary()."),
    ("DateLikeNameSpace::", "dt()."),
    ("ExprNameNameSpace::", "name()."),
    ("ListNameSpace::", "list()."),
    ("StringNameSpace::", "str()."),
    ("StructNameSpace::", "struct_()."),
];

impl Lesson {
    /// `known` holds the calls that earlier lessons have linked.
    pub(crate) fn keep_pages_current(
        self,
        steps: &[StepContent],
        mut known: BTreeSet<String>,
        (api, reader): (&Api, &Reader),
    ) -> Result<()> {
        let mut pages = BTreeMap::<&str, Vec<_>>::new();
        let region = |blocks: &[Block], known: &mut BTreeSet<String>| {
            let mut calls = shown_calls::in_blocks(reader, blocks)?;
            calls.retain(|call| known.insert(call.clone()));
            let parts = blocks.iter().map(markdown).chain(links(&calls, api));
            Ok::<_, anyhow::Error>(parts.collect::<Vec<_>>().join("\n\n"))
        };
        for step in steps {
            let text = region(&step.blocks, &mut known)?;
            let name = format!("step: {}", step.name);
            pages.entry("README.md").or_default().push((name, text));
            let mut known = known.clone();
            for form in &step.forms_on_pages {
                let text = region(&form.blocks, &mut known)?;
                let name = format!("form: {} {}", step.name, form.form);
                pages.entry(&form.page).or_default().push((name, text));
            }
        }
        pages.iter().try_for_each(|(page, regions)| {
            regions::keep_current(&self.path(page), regions)
        })
    }
}

fn markdown(block: &Block) -> String {
    match block {
        Block::Prose(text) => paragraph(text, WIDTH),
        Block::Form(name) => format!("#### `--via {name}`"),
        Block::Listing { caption, language, text } => {
            let language = match language {
                Language::Rust => "rust",
                Language::Python => "python",
                Language::Sql => "sql",
                Language::Text => "text",
            };
            let lines: Vec<_> = text.lines().map(without_time).collect();
            let code = format!("```{language}\n{}\n```", lines.join("\n"));
            format!("{caption}\n\n{code}").trim_start().to_owned()
        }
        Block::SeePage { forms, page, .. } => {
            see_page(forms, &format!("[{page}]({page})"))
        }
        Block::Ready(exercises) => {
            let link = |name| format!("[`{name}`](exercises/{name}.rs)");
            let links: Vec<_> = exercises.iter().map(link).collect();
            format!("{}\n{}.", ready_for(exercises), links.join(",\n"))
        }
    }
}

fn links(calls: &[String], api: &Api) -> Option<String> {
    let link = |call: &String| {
        let label = (NAMESPACES.iter())
            .fold(call.clone(), |label, (owner, way)| {
                label.replace(owner, way)
            });
        Some(format!("[`{label}`]({})", api.address(call)?))
    };
    let links: Vec<_> = calls.iter().filter_map(link).collect();
    let start = "Polars' documentation of what is new here:";
    (!links.is_empty()).then(|| format!("{start}\n{}.", links.join(",\n")))
}

fn without_time(line: &str) -> String {
    let is_time = |c: char| c.is_ascii_digit() || c == '.';
    match line.strip_suffix(" ms") {
        Some(timed) if timed.ends_with(is_time) => {
            format!("{} [time]", timed.trim_end_matches(is_time).trim_end())
        }
        _ => line.trim_end().to_owned(),
    }
}
