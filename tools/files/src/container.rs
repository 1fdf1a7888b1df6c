//! Tells what kind of file a source is, from its content before its name.

use anyhow::{Result, bail};

use super::csv::Producer;
use super::encoding::{self, Text};
use super::header::Wanted;
use super::raw::Raw;
use super::{FileOptions, Source, csv, json, parquet, xlsx};

pub(super) enum Container<'a> {
    Parquet,
    Workbook,
    Json(Text<'a>),
    Text(Text<'a>),
}

impl<'a> Container<'a> {
    pub fn of(source: &'a Source, options: &FileOptions) -> Result<Self> {
        let (start, extension) = (source.start()?, source.extension());
        if start.starts_with(b"PAR1\x15") || extension == "parquet" {
            return Ok(Self::Parquet);
        } else if start.starts_with(b"PK\x03\x04") {
            return Ok(Self::Workbook);
        } else if start.starts_with(b"\xD0\xCF\x11\xE0") {
            bail!(
                "{source} is an old or password-protected Excel file. Save \
                 it as .xlsx, without a password, or as CSV."
            );
        }
        let text = encoding::decode(source, options.encoding)?;
        let mut signs = text.content.chars().filter(|c| !c.is_whitespace());
        let is_json = match (signs.next(), signs.next()) {
            (Some('['), Some('{' | ']')) | (Some('{'), Some('"' | '}')) => {
                true
            }
            _ => ["json", "jsonl", "ndjson"].contains(&extension.as_str()),
        };
        Ok(if is_json { Self::Json(text) } else { Self::Text(text) })
    }

    pub fn read(self, wanted: &Wanted, source: &Source) -> Result<Raw> {
        match self {
            Self::Parquet => parquet::read(wanted, source),
            Self::Workbook => xlsx::read(wanted, source),
            Self::Json(text) => json::read(wanted, source, &text.content),
            Self::Text(text) => {
                let producer = match source.is_spark_part() {
                    true => Producer::Spark,
                    false => Producer::Person,
                };
                let scannable = text.is_as_stored.then_some(source);
                let name = source.to_string();
                csv::read(wanted, &name, &text.content, producer, scannable)
            }
        }
    }
}
