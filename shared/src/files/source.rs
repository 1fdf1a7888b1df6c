//! Where bytes come from.

use std::fmt;
use std::fs::File;
use std::io::{BufRead, BufReader, ErrorKind};
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, bail};
use polars::prelude::*;

const BOM: &[u8] = b"\xEF\xBB\xBF";

/// Where a table's bytes are.
pub(crate) enum Source {
    Path(PathBuf),
    Bundled { name: String, bytes: &'static [u8] },
}

impl Source {
    pub(super) fn name(&self) -> &Path {
        match self {
            Self::Path(path) => path,
            Self::Bundled { name, .. } => Path::new(name),
        }
    }

    pub(super) fn check_exists(&self) -> Result<()> {
        let Self::Path(path) = self else { return Ok(()) };
        match path.metadata() {
            Ok(found) if found.is_dir() => {
                bail!("{self} is a folder. Name a file inside it.")
            }
            Ok(_) => Ok(()),
            Err(error) if error.kind() == ErrorKind::NotFound => {
                bail!("{self}: no such file. Check the name and the folder.")
            }
            Err(error) => Err(self.failed(error)),
        }
    }

    /// The bytes after any byte order mark.
    pub(super) fn open(&self) -> Result<Box<dyn BufRead>> {
        let mut reader: Box<dyn BufRead> = match self {
            Self::Path(path) => Box::new(BufReader::new(
                File::open(path).map_err(|error| self.failed(error))?,
            )),
            Self::Bundled { bytes, .. } => Box::new(*bytes),
        };
        let start = reader.fill_buf().map_err(|error| self.failed(error))?;
        if start.starts_with(BOM) {
            reader.consume(BOM.len());
        }
        Ok(reader)
    }

    /// The same bytes, for one of Polars' scans.
    pub(super) fn for_scan(&self) -> Result<ScanSources> {
        Ok(match self {
            Self::Path(path) => {
                // Polars would take a leading `s3:` or `~` for an address.
                let path = std::path::absolute(path)?;
                let path = PlRefPath::try_from_path(&path)?;
                ScanSources::Paths(vec![path].into())
            }
            Self::Bundled { bytes, .. } => {
                ScanSources::Buffers(Arc::new([bytes.to_vec().into()]))
            }
        })
    }

    /// One line of the file, as text.
    pub(super) fn text<'a>(
        &self,
        bytes: &'a [u8],
        line: usize,
    ) -> Result<&'a str> {
        match str::from_utf8(bytes) {
            Ok(text) if !text.contains('\0') => Ok(text),
            _ => bail!(
                "{self}, line {line}: this is not UTF-8 text. Save the file \
                 as UTF-8."
            ),
        }
    }

    pub(super) fn failed(&self, cause: impl Into<Error>) -> Error {
        cause.into().context(format!("cannot read {self}"))
    }
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.name().display().fmt(out)
    }
}
