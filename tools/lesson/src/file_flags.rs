//! The flags that say how to read a file, where the file itself does not.

use clap::Args;
use clap::builder::BoolishValueParser;
use files::{DateFormat, Decimal, Encoding, FileOptions};

#[derive(Args)]
#[command(next_help_heading = "Files (each is worked out unless ambiguous)")]
pub struct FileFlags {
    /// Read the column NAME from your file's column THEIRS (repeatable).
    /// TABLE.NAME=THEIRS applies to one table
    #[arg(long, value_name = "NAME=THEIRS", value_parser = renaming)]
    column: Vec<(String, String)>,

    /// Whether the first row holds the columns' names: yes or no
    #[arg(long, value_name = "YES|NO", value_parser = BoolishValueParser::new())]
    #[arg(hide_possible_values = true)]
    header: Option<bool>,

    /// Between fields: , ; | tab, or another character
    #[arg(long, value_name = "CHARACTER", value_parser = separator)]
    separator: Option<u8>,

    /// Such as utf-8, utf-16, windows-1252 or macintosh
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,

    /// day-first, month-first, or a pattern: %d/%m/%Y or dd/MM/yyyy
    #[arg(long, value_name = "FORMAT")]
    date_format: Option<DateFormat>,

    /// The decimal mark: point (1,234.50) or comma (1.234,50)
    #[arg(long, value_name = "MARK", value_parser = decimal)]
    decimal: Option<Decimal>,

    /// Which sheet of an .xlsx workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,

    /// Do not put ' before CSV text that a spreadsheet would run as a
    /// formula, nor remove it when reading
    #[arg(long)]
    raw_csv: bool,
}

impl From<FileFlags> for FileOptions {
    fn from(flags: FileFlags) -> Self {
        Self {
            column: flags.column,
            header: flags.header,
            separator: flags.separator,
            encoding: flags.encoding,
            date_format: flags.date_format,
            decimal: flags.decimal,
            sheet: flags.sheet,
            raw_csv: flags.raw_csv,
        }
    }
}

fn decimal(text: &str) -> Result<Decimal, &'static str> {
    match text {
        "point" | "dot" | "period" | "." => Ok(Decimal::Point),
        "comma" | "," => Ok(Decimal::Comma),
        _ => Err("use point or comma"),
    }
}

fn renaming(text: &str) -> Result<(String, String), &'static str> {
    match text.split_once('=') {
        Some((ours, theirs)) if !ours.is_empty() && !theirs.is_empty() => {
            Ok((ours.trim().to_owned(), theirs.to_owned()))
        }
        _ => Err("write it as NAME=THEIRS, such as salesperson=Vendedor"),
    }
}

fn separator(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"comma" => Ok(b','),
        b"semicolon" => Ok(b';'),
        b"pipe" => Ok(b'|'),
        [byte] if !b"\"\r\n".contains(byte) => Ok(*byte),
        _ => Err("give one ASCII character such as ';', or the word tab"),
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let find =
        |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    find(label)
        .or_else(|| find(&label.replace(['-', '_'], "")))
        .or_else(|| find(&label.to_lowercase().replace("utf16", "utf-16")))
        .ok_or("use a name such as utf-8, utf-16, windows-1252 or macintosh")
}
