//! Shows the compiler's error, whole or in a few lines.

use std::path::{MAIN_SEPARATOR, Path};

use cargo_metadata::diagnostic::{
    Diagnostic, DiagnosticLevel, DiagnosticSpan,
};
use console::{measure_text_width, strip_ansi_codes, style, truncate_str};

use super::COLUMNS;
use super::advice::fill;
use super::fault::without_modules;

/// How much of a long line is kept before the marked code.
const LEAD_IN: usize = 30;

pub fn whole(error: &Diagnostic, root: &Path) -> String {
    let text = from_root(error.to_string().trim_end(), root);
    match console::colors_enabled() {
        true => text,
        false => strip_ansi_codes(&text).into_owned(),
    }
}

/// The message, the file, the marked line and its label: at most seven lines.
pub fn place(
    error: &Diagnostic,
    span: Option<&DiagnosticSpan>,
    root: &Path,
) -> Vec<String> {
    let number = error.code.as_ref().map(|code| format!("[{}]", code.code));
    let title = format!("error{}:", number.unwrap_or_default());
    let message = with_short_types(&error.message);
    let message = fill(&format!("{title} {message}"));
    let red = style(&title).red().bold().to_string();
    let mut lines: Vec<_> =
        message.lines().map(|l| l.replacen(&title, &red, 1)).collect();
    if lines.len() > 3 {
        lines.truncate(2);
        lines.push("...".to_owned());
    }
    let span = span.or(error.spans.iter().find(|span| span.is_primary));
    if let Some(span) = span {
        let file = from_root(&span.file_name, root);
        let (line, column) = (span.line_start, span.column_start);
        lines.push(format!("  --> {file}:{line}:{column}"));
        lines.extend(marked_line(span).into_iter().flatten());
    }
    lines
}

/// In a chain of calls over several lines, the last call made the wrong value.
fn marked_line(span: &DiagnosticSpan) -> Option<Vec<String>> {
    let line = span.text.last()?;
    let code: Vec<_> = line.text.replace('\t', " ").chars().collect();
    let indent = code.iter().take_while(|c| **c == ' ').count();
    let part = |from: usize, to: usize| -> String {
        code.iter().take(to).skip(from).collect()
    };
    let margin = format!("{} | ", span.line_end);
    let room = COLUMNS - margin.len();
    let start = line.highlight_start.saturating_sub(1).max(indent);
    let end = line.highlight_end.saturating_sub(1);
    let before = match end <= indent + room - 3 || start <= indent + LEAD_IN {
        true => part(indent, start),
        false => format!("...{}", part(start - LEAD_IN, start)),
    };
    let shown = format!("{before}{}", part(start, code.len()));
    let offset = measure_text_width(&before).min(room - 1);
    let width = measure_text_width(&part(start, end)).clamp(1, room - offset);
    let blank = format!("{:>1$}", "| ", margin.len());
    let mut marks = vec![" ".repeat(offset) + &"^".repeat(width)];
    match &*with_short_types(span.label.as_deref().unwrap_or_default()) {
        "" => {}
        label if offset + width + label.len() < room => {
            marks[0] += &format!(" {label}")
        }
        label => marks.push(truncate_str(label, room, "...").into_owned()),
    }
    let marks = marks.iter().map(|m| format!("{blank}{}", style(m).red()));
    let shown = format!("{margin}{}", truncate_str(&shown, room, "..."));
    Some([shown].into_iter().chain(marks).collect())
}

/// The compiler's help, with the code that it offers, and then its notes. Each
/// is shown whole if it fits in `room` lines, or else not at all.
pub fn help(error: &Diagnostic, room: usize) -> Vec<String> {
    let mut notes: Vec<_> = error.children.iter().collect();
    notes.sort_by_key(|note| note.level != DiagnosticLevel::Help);
    let mut lines = Vec::new();
    for note in notes {
        let message = with_short_types(&note.message);
        // These two make sense only above the code that they point to.
        if message.ends_with("defined here")
            || message.starts_with("required by a bound in")
        {
            continue;
        }
        let mut spans = note.spans.iter();
        let text =
            match spans.find_map(|s| s.suggested_replacement.as_deref()) {
                None | Some("") => fill(&message),
                Some(code) => fill(&format!("{message}: `{}`", code.trim())),
            };
        if lines.len() + text.lines().count() <= room {
            lines.extend(text.lines().map(str::to_owned));
        }
    }
    lines
}

/// Drops the modules from each type of Polars that the compiler quotes.
pub fn with_short_types(text: &str) -> String {
    let shorten = |(position, piece): (usize, &str)| {
        let is_type = position % 2 == 1
            && piece.contains("polars")
            && !piece.contains('\n')
            && !piece.starts_with("use ");
        if is_type { without_modules(piece) } else { piece.to_owned() }
    };
    Vec::from_iter(text.split('`').enumerate().map(shorten)).join("`")
}

fn from_root(text: &str, root: &Path) -> String {
    text.replace(&format!("{}{MAIN_SEPARATOR}", root.display()), "")
}
