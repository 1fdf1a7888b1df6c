//! How to read a file, where the file itself does not say.

use encoding_rs::Encoding;

use crate::date_format::DateFormat;

/// The decimal mark: 1,234.50 or 1.234,50.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

/// Whatever is left out is worked out from the file, unless it is ambiguous.
#[derive(Clone, Default)]
pub struct FileOptions {
    /// Our name for a column, as `NAME` or `TABLE.NAME`, and the file's.
    pub column: Vec<(String, String)>,
    /// Whether a text table's first row holds the names.
    pub header: Option<bool>,
    pub separator: Option<u8>,
    pub encoding: Option<&'static Encoding>,
    pub date_format: Option<DateFormat>,
    pub decimal: Option<Decimal>,
    pub sheet: Option<String>,
    /// Leaves alone the CSV text that a spreadsheet would run as a formula.
    pub raw_csv: bool,
}

impl FileOptions {
    pub(crate) fn has_date_pattern(&self) -> bool {
        self.date_format.as_ref().is_some_and(DateFormat::is_pattern)
    }
}
