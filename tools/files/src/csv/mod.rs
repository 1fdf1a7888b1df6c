//! Text tables, in whatever dialect they were saved.

mod layout;
mod records;
mod rows;
mod scan;
#[cfg(test)]
mod tests;

use anyhow::Result;
use polars::prelude::*;

use self::records::Dialect;
use self::rows::Rows;
use super::Source;
use super::formulas::unguarded;
use super::header::{Match, Wanted};
use super::raw::{Origin, Raw};
use super::values::Decimal;
use crate::notes::note;

/// Who wrote the text, which settles what is otherwise a guess.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Producer {
    Person,
    Spark,
    /// Our own spelling of a workbook's sheet.
    Sheet,
}

/// `scannable` is the source, if it holds exactly `text`.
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
    let has_backslashes =
        || producer != Producer::Sheet && text.contains('\\');
    let backslashes = producer == Producer::Spark && has_backslashes();
    file.read(backslashes).or_else(|error| match has_backslashes() {
        true => file.read(!backslashes).map_err(|_| error),
        false => Err(error),
    })
}

struct File<'a> {
    wanted: &'a Wanted<'a>,
    source: &'a str,
    text: &'a str,
    producer: Producer,
    scannable: Option<&'a Source>,
}

impl File<'_> {
    fn read(&self, backslashes: bool) -> Result<Raw> {
        let Self { wanted, source, text, producer, .. } = *self;
        let is_sheet = producer == Producer::Sheet;
        let announced = announced_separator(text).filter(|_| !is_sheet);
        let chosen = wanted.options.separator.or(announced);
        let separator = if is_sheet { Some(b',') } else { chosen };
        let dialect = Dialect {
            separator: b',',
            backslashes,
            counts_inner_lines: !is_sheet,
        };
        let below = match announced {
            Some(_) => text.trim_start_matches(|c| c != '\r' && c != '\n'),
            None => text,
        };
        let layout = layout::find(wanted, source, below, dialect, separator)?;
        let start = || Rows::new(source, below, &layout, producer);

        let mut rows = start()?;
        let found: Vec<_> = rows
            .names
            .iter()
            .map(|name| self.text_of(name).to_owned())
            .collect();
        let matches = wanted.select(source, &found)?;
        wanted.require_matches(source, &matches, &found)?;
        let (mut origin, mut lines) = (Origin::Typed, Vec::new());
        let frame = if let Some(scannable) =
            self.scannable.filter(|_| self.may_scan())
            && let separator = layout.dialect.separator
            && let Some(scan) =
                scan::clean(scannable, start()?, separator, &matches)?
        {
            scan
        } else {
            origin = match producer {
                Producer::Spark => Origin::Literals,
                _ => Origin::Untyped,
            };
            self.collect(&mut rows, &matches, &mut lines)?
        };
        if layout.above > 0 {
            let line = rows.header_line;
            note(&format!(
                "{source}: the header is on line {line}; what is above it is skipped"
            ));
        }
        let name = source.to_owned();
        Ok(Raw {
            source: name.clone(),
            frame,
            columns: matches.iter().map(|each| each.column(origin)).collect(),
            found,
            place: Box::new(move |row| match lines.get(row) {
                Some(line) => format!("{name}, line {line}"),
                None => format!("{name}, row {}", row + 1),
            }),
        })
    }

    /// Not if a flag changes how a plain value reads, nor for one file of
    /// many, whose columns are typed together.
    fn may_scan(&self) -> bool {
        let options = self.wanted.options;
        self.wanted.folder_keys.is_none()
            && !self.wanted.is_for_lines()
            && options.decimal != Some(Decimal::Comma)
            && options.date_format.as_ref().is_none_or(|f| !f.is_pattern())
    }

    fn text_of<'a>(&self, cell: &'a str) -> &'a str {
        let is_raw =
            self.wanted.options.raw_csv || self.producer != Producer::Person;
        if is_raw { cell } else { unguarded(cell) }
    }

    /// The `matches` as text. Puts each row's line in `lines`.
    fn collect(
        &self,
        rows: &mut Rows,
        matches: &[Match],
        lines: &mut Vec<usize>,
    ) -> Result<LazyFrame> {
        let builder =
            |m: &Match| StringChunkedBuilder::new(m.name.as_str().into(), 0);
        let mut columns: Vec<_> = matches.iter().map(builder).collect();
        rows.each(|row| {
            lines.push(row.line);
            for (each, column) in matches.iter().zip(&mut columns) {
                column.append_option(
                    row.cell(each.index).map(|c| self.text_of(c)),
                );
            }
            true
        })?;
        if let Some(line) = rows.total_line {
            let source = self.source;
            note(&format!(
                "{source}, line {line}: this looks like a row of totals, and is read as data"
            ));
        }
        if let Some(first) = rows.skipped.first() {
            let (source, count) = (self.source, rows.skipped.len());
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
