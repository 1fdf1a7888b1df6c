//! Text tables, in whatever dialect they were saved.

mod cleanness;
mod first_row;
mod layout;
mod records;
mod rows;
mod scan;
#[cfg(test)]
mod tests;

use anyhow::Result;
use memchr::memchr;
use polars::prelude::*;

pub(super) use self::first_row::{first_lines, has_header};
use self::records::{Dialect, Quotes};
pub(super) use self::rows::Producer;
use self::rows::Rows;
use super::formulas::unguarded;
use super::header::{Match, Wanted};
use super::options::Decimal;
use super::raw::{Origin, Raw, RawColumn};
use super::source::Source;
use super::values::is_only_text;
use crate::notes::note;
use crate::table::Kind;

/// `scannable` is the source, if Polars could read it directly: that is, if
/// `text` did not have to be converted from another encoding.
pub(super) fn read(
    wanted: &Wanted,
    source: &str,
    text: &str,
    producer: Producer,
    scannable: Option<&Source>,
) -> Result<Raw> {
    // DOS programs end a file with Ctrl-Z.
    let scannable = scannable.filter(|_| !text.ends_with('\u{1a}'));
    let text = text.trim_end_matches('\u{1a}');
    let file = File { wanted, source, text, producer, scannable };
    let mut styles = vec![Quotes::Doubled];
    if producer != Producer::Sheet && memchr(b'\\', text.as_bytes()).is_some()
    {
        let at = usize::from(producer != Producer::Spark);
        styles.insert(at, Quotes::Escaped);
    }
    let has_tabs =
        text.lines().next().is_some_and(|line| line.contains('\t'));
    if producer == Producer::Person && has_tabs {
        styles.push(Quotes::Text);
    }
    if producer == Producer::Person
        && let Some(text) = &closed_up(text)
        && let Ok(raw) =
            (File { text, scannable: None, ..file }).read(styles[0])
    {
        return Ok(raw);
    }
    let others =
        || styles[1..].iter().find_map(|style| file.read(*style).ok());
    file.read(styles[0]).or_else(|error| others().ok_or(error))
}

/// `text` without the spaces between a separator and an opening quote, if it
/// has any: `1, "a, b"` is two fields.
fn closed_up(text: &str) -> Option<String> {
    text.contains(" \"").then_some(())?;
    let mut pieces: Vec<_> = text.split('"').collect();
    let last = pieces.len() - 1;
    for outside in pieces[..last].iter_mut().step_by(2) {
        if outside.trim_end_matches(' ').ends_with([',', ';', '|', '\t']) {
            *outside = outside.trim_end_matches(' ');
        }
    }
    Some(pieces.join("\"")).filter(|closed| closed.len() < text.len())
}

#[derive(Clone, Copy)]
struct File<'a> {
    wanted: &'a Wanted<'a>,
    source: &'a str,
    text: &'a str,
    producer: Producer,
    scannable: Option<&'a Source>,
}

impl File<'_> {
    fn read(&self, quotes: Quotes) -> Result<Raw> {
        let Self { wanted, source, text, producer, .. } = *self;
        let is_sheet = producer == Producer::Sheet;
        let announced = announced_separator(text).filter(|_| !is_sheet);
        let chosen = wanted.options.separator.or(announced);
        let separator = match quotes {
            _ if is_sheet => Some(b','),
            Quotes::Text => chosen.or(Some(b'\t')),
            _ => chosen,
        };
        let dialect = Dialect {
            separator: b',',
            quotes,
            counts_inner_lines: !is_sheet,
        };
        let below = match announced {
            Some(_) => text.trim_start_matches(|c| c != '\r' && c != '\n'),
            None => text,
        };
        let layout = layout::find(wanted, source, below, dialect, separator)?;
        let mut rows = Rows::new(source, below, &layout, producer)?;
        let names = rows.names.iter().map(|name| self.text_of(name).into());
        let found: Vec<String> = names.collect();
        let matches = wanted.select_all(source, &found)?;
        let mut columns: Vec<_> =
            matches.iter().map(|m| m.column(Origin::Typed)).collect();
        let mut lines = Vec::new();
        let frame = if let Some(scannable) =
            self.scannable.filter(|_| self.may_scan())
            && let Some(scan) = scan::clean(scannable, &rows, &matches)?
        {
            scan
        } else {
            self.collect(&mut rows, &matches, &mut columns, &mut lines)?
        };
        if wanted.is_open()
            && wanted.has_header.is_none()
            && !found.iter().all(|name| name.is_empty() || is_only_text(name))
        {
            note(&format!(
                "{source}: the header looks like data; if it is, add --header no"
            ));
        }
        if layout.above > 0 {
            let line = rows.header_line;
            note(&format!(
                "{source}: the header is on line {line}; what is above it is skipped"
            ));
        }
        let place = Box::new(move |source: &str, row| match lines.get(row) {
            Some(line) => format!("{source}, line {line}"),
            None => format!("{source}, row {}", row + 1),
        });
        Ok(Raw { source: source.to_owned(), frame, columns, found, place })
    }

    /// Polars' scan knows nothing of flags such as `--decimal comma`. It would
    /// also type one file of a folder without looking at the others.
    fn may_scan(&self) -> bool {
        let options = self.wanted.options;
        self.wanted.folder_keys.is_none()
            && self.wanted.has_header != Some(false)
            && !self.wanted.is_for_lines()
            && options.decimal != Some(Decimal::Comma)
            && !options.has_date_pattern()
    }

    fn text_of<'a>(&self, cell: &'a str) -> &'a str {
        let is_raw =
            self.wanted.options.raw_csv || self.producer != Producer::Person;
        if is_raw { cell } else { unguarded(cell) }
    }

    /// The `matches` as text. Puts each one's origin in `raw`, and each row's
    /// line in `lines`.
    fn collect(
        &self,
        rows: &mut Rows,
        matches: &[Match],
        raw: &mut [RawColumn],
        lines: &mut Vec<usize>,
    ) -> Result<LazyFrame> {
        let builder =
            |m: &Match| StringChunkedBuilder::new(m.name.as_str().into(), 0);
        let mut columns: Vec<_> = matches.iter().map(builder).collect();
        let mut is_all_quoted = vec![true; matches.len()];
        rows.each(|row| {
            lines.push(row.line);
            for (at, each) in matches.iter().enumerate() {
                let cell = row.cell(each.index);
                is_all_quoted[at] &=
                    cell.is_none() || row.is_quoted(each.index);
                columns[at]
                    .append_option(cell.map(|cell| self.text_of(cell)));
            }
            true
        })?;
        for (column, is_quoted) in raw.iter_mut().zip(is_all_quoted) {
            let is_text = is_quoted && column.kind != Some(Kind::Key);
            column.origin = match self.producer {
                Producer::Spark => Origin::Literals,
                Producer::Sheet if is_text => Origin::Strings,
                _ => Origin::Untyped,
            };
        }
        let source = self.source;
        if let Some(first) = rows.short.first() {
            let count = rows.short.len();
            note(&format!(
                "{source}: short rows are filled with nulls ({count}, the first on line {first})"
            ));
        }
        if let Some(line) = rows.total_line {
            note(&format!(
                "{source}, line {line}: this looks like a row of totals, and is read as data"
            ));
        }
        if let Some(first) = rows.skipped.first() {
            let count = rows.skipped.len();
            note(&format!(
                "{source}: skipped blank rows ({count}, the first on line {first})"
            ));
        }
        let columns = columns.into_iter().map(|c| c.finish().into_column());
        Ok(DataFrame::new(lines.len(), columns.collect())?.lazy())
    }
}

/// Excel reads a first line such as `sep=;` as naming the separator.
fn announced_separator(text: &str) -> Option<u8> {
    let line = text.split(['\r', '\n']).next()?.trim_matches('"');
    let (word, rest) = line.split_at_checked(4)?;
    let separator = *rest.as_bytes().first()?;
    let is_alone = rest.bytes().all(|byte| byte == separator);
    (word.eq_ignore_ascii_case("sep=") && is_alone).then_some(separator)
}
