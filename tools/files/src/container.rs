//! Tells what kind of file a source is, from its content before its name.

use anyhow::{Result, bail};

use super::csv::Producer;
use super::encoding::{self, Text};
use super::header::Wanted;
use super::options::FileOptions;
use super::raw::Raw;
use super::source::Source;
use super::{csv, json, parquet, xlsx};

const WITH_SPARK: &str = "Convert it with Spark: \
    spark.read.format(..).load(FILE).write.parquet(FOLDER).";
const UNPACK: &str = "Unpack it first, or pipe it in with --input TABLE=-.";
/// How each starts, its extension, its name and a way to convert it.
#[rustfmt::skip]
const UNREAD: [(&[u8], &str, &str, &str); 10] = [
    (b"ORC", "orc", "in the ORC format", WITH_SPARK),
    (b"Obj\x01", "avro", "in the Avro format", WITH_SPARK),
    (b"BZh", "bz2", "compressed with bzip2", UNPACK),
    (b"\x28\xB5\x2F\xFD", "zst", "compressed with Zstandard", UNPACK),
    (b"\xFD7zXZ", "xz", "compressed with xz", UNPACK),
    (b"\x04\x22\x4D\x18", "lz4", "compressed with LZ4", UNPACK),
    (b"\xFF\x06\0\0sNaP", "snappy", "compressed with Snappy", WITH_SPARK),
    (b"7z\xBC\xAF", "7z", "a 7-Zip archive", UNPACK),
    (b"SQLite format", "sqlite", "an SQLite database", "Export the table as CSV."),
    (b"\xD0\xCF\x11\xE0", "xls", "an old (xls) or password-protected Excel workbook", "Save it as .xlsx, without a password, or as CSV."),
];

pub(super) enum Container<'a> {
    Parquet,
    Arrow,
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
        } else if start.starts_with(b"ARROW1\0") {
            return Ok(Self::Arrow);
        }
        let text = encoding::decode(source, options.encoding);
        for (magic, ending, format, cure) in UNREAD {
            // A text may start with ORC too.
            let is_text = text.is_ok() && magic.len() < 4;
            if start.starts_with(magic) && !is_text
                || extension == ending && text.is_err()
            {
                bail!("{source} is {format}, which is not read here. {cure}");
            }
        }
        let text = text?;
        let mut signs = text.content.chars().filter(|c| !c.is_whitespace());
        let is_json = matches!(
            (signs.next(), signs.next()),
            (Some('['), Some('{' | ']')) | (Some('{'), Some('"' | '}'))
        ) || ["json", "jsonl", "ndjson"]
            .contains(&extension.as_str());
        Ok(if is_json { Self::Json(text) } else { Self::Text(text) })
    }

    pub fn read(self, wanted: &Wanted, source: &Source) -> Result<Raw> {
        let name = source.to_string();
        match self {
            Self::Parquet => parquet::read(wanted, source),
            Self::Arrow => parquet::read_arrow(wanted, source),
            Self::Workbook => xlsx::read(wanted, source),
            Self::Json(text) => json::read(wanted, &name, &text.content),
            Self::Text(Text { content, is_as_stored }) => {
                let (mut wanted, mut producer) =
                    (wanted.clone(), Producer::Person);
                if source.is_spark_part() {
                    producer = Producer::Spark;
                    let parts = [csv::first_lines(&content)];
                    let guess = || csv::has_header(&wanted, &name, &parts);
                    wanted.has_header =
                        wanted.has_header.or_else(|| Some(guess()));
                }
                let scannable = is_as_stored.then_some(source);
                csv::read(&wanted, &name, &content, producer, scannable)
            }
        }
    }
}
