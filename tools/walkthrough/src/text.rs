//! Lays out blocks as lines, and prints a whole walkthrough.

use std::io::Write;

use anyhow::Result;
use console::{Style, style};

use crate::colour;
use crate::content::{
    Block, Language, StepContent, Walkthrough, ready_for, see_page,
};
use crate::wrapping::{self, WIDTH};

pub(crate) struct Line {
    pub text: String,
    /// A blank line that does not part a caption from what it names.
    pub is_break: bool,
}

impl Walkthrough {
    /// Prints it all, or from the step at the index `from`. `run` makes the
    /// content of the step at an index.
    pub fn print(
        &self,
        from: Option<usize>,
        mut run: impl FnMut(usize) -> Result<StepContent>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let rule = |stroke: &str| style(stroke.repeat(WIDTH)).dim();
        writeln!(out, "{}\n{}", style(&self.title).bold(), rule("="))?;
        if from.is_none() {
            write(&self.opening, out)?;
        }
        let steps = self.step_names.iter().enumerate();
        for (at, name) in steps.skip(from.unwrap_or(0)) {
            let title = style(format!("{}. {name}", at + 1)).bold();
            writeln!(out, "\n\n{title}\n{}", rule("-"))?;
            write(&run(at)?.blocks, out)?;
        }
        writeln!(out, "\n{}", rule("="))?;
        write(&self.closing, out)
    }
}

fn write(blocks: &[Block], out: &mut dyn Write) -> Result<()> {
    for line in lines(blocks, WIDTH) {
        writeln!(out, "{}", line.text)?;
    }
    Ok(())
}

/// Each block follows a blank line. Only prose is fitted to a narrower `width`.
pub(crate) fn lines(blocks: &[Block], width: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut follows_heading = false;
    for block in blocks {
        let (heading, body) = heading_and_body(block, width);
        for (part, is_heading) in [(heading, true), (body, false)] {
            if part.is_empty() {
                continue;
            }
            lines.push(Line {
                text: String::new(),
                is_break: !follows_heading,
            });
            lines.extend(part.lines().map(|line| Line {
                text: line.to_owned(),
                is_break: line.is_empty(),
            }));
            follows_heading = is_heading;
        }
    }
    lines
}

fn heading_and_body(block: &Block, width: usize) -> (String, String) {
    let heading = |text: &str, style: Style| {
        colour::painted(&wrapping::paragraph(text, width), &style)
    };
    let prose = |text: &str| colour::prose(&wrapping::paragraph(text, width));
    match block {
        Block::Prose(text) => (String::new(), prose(text)),
        Block::Form(name) => {
            let text = format!("The form that `--via {name}` runs");
            (heading(&text, Style::new().bold()), String::new())
        }
        Block::Listing { caption, language, text } => {
            (heading(caption, Style::new().dim()), listing(text, *language))
        }
        Block::SeePage { forms, lesson, page } => {
            let text = see_page(forms, &format!("{lesson}/{page}"));
            (String::new(), prose(&text))
        }
        Block::Ready(exercises) => {
            let command = |name| format!("cargo course watch {name}\n");
            let commands: String = exercises.iter().map(command).collect();
            let style = Style::new().green().bold();
            let commands = listing(&commands, Language::Text);
            (heading(&ready_for(exercises), style), commands)
        }
    }
}

fn listing(text: &str, language: Language) -> String {
    let lines: Vec<_> = text.lines().map(wrapping::indented).collect();
    colour::code(&lines.join("\n"), language)
}
