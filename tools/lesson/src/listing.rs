//! `--list`: the steps, with the tables and columns that each needs.

use std::io::{Result, Write};

use files::Shape;

use crate::step::{Body, Step};

pub(crate) fn print(steps: &[Step], out: &mut dyn Write) -> Result<()> {
    for step in steps {
        let suffix = match step.body {
            Body::Forms(_) => "",
            Body::Text(_) => " (text)",
            Body::Sql { .. } => " \"QUERY\"",
        };
        writeln!(out, "{}{suffix}", step.name)?;
        for table in &step.tables {
            let is_lines = table.layout.shape == Shape::Lines;
            let lines = if is_lines { "lines of " } else { "" };
            let columns = table.column_names().join(", ");
            let line = format!("{}: {lines}{columns}", table.name());
            let wrapping = textwrap::Options::new(80)
                .initial_indent("    ")
                .subsequent_indent("        ");
            writeln!(out, "{}", textwrap::fill(&line, wrapping))?;
        }
        let forms = step.form_names();
        if !forms.is_empty() {
            writeln!(out, "    --via {}", forms.join(", "))?;
        }
    }
    Ok(())
}
