//! Where bytes come from.

use std::borrow::Cow;
use std::fmt;
use std::fs::File;
use std::io::ErrorKind::{InvalidFilename, NotFound};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context, Error, Result, ensure};
use flate2::read::MultiGzDecoder;
use polars::prelude::*;

/// A file, a folder or bytes in memory, under the name that messages use.
#[derive(Clone)]
pub struct Source {
    name: String,
    content: Content,
}

#[derive(Clone)]
enum Content {
    Disk(PathBuf),
    Memory(Cow<'static, [u8]>),
}

impl Source {
    /// A user's file, folder or pattern. `-` is standard input.
    pub fn at(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::bundled("standard input", standard_input()?));
        }
        let name = path.display().to_string();
        let source = Self { name, content: Content::Disk(path.to_owned()) };
        match path.metadata() {
            Ok(found) if found.is_file() || found.is_dir() => Ok(source),
            // A pipe can be read only once.
            Ok(_) => Ok(source.holding(source.bytes()?.into_owned())),
            // Windows calls a name with `*` or `?` invalid, not missing.
            Err(error)
                if matches!(error.kind(), NotFound | InvalidFilename) =>
            {
                ensure!(
                    !matches(path).is_empty(),
                    "{source}: no such file. Check the name and the folder."
                );
                Ok(source)
            }
            Err(error) => Err(source.failed(error)),
        }
    }

    pub fn bundled(name: &str, bytes: &'static [u8]) -> Self {
        Self { name: name.to_owned(), content: Content::Memory(bytes.into()) }
    }

    fn holding(&self, bytes: Vec<u8>) -> Self {
        let content = Content::Memory(bytes.into());
        Self { name: self.name.clone(), content }
    }

    pub(super) fn path(&self) -> Option<&Path> {
        match &self.content {
            Content::Disk(path) => Some(path),
            Content::Memory(_) => None,
        }
    }

    /// A folder, or a pattern that several files match.
    pub(super) fn folder(&self) -> Option<&Path> {
        self.path().filter(|path| !path.is_file())
    }

    /// In lower case, and without a final `.gz`.
    pub(super) fn extension(&self) -> String {
        let name = self.name.to_lowercase();
        let extension = Path::new(name.trim_end_matches(".gz")).extension();
        extension.unwrap_or_default().to_string_lossy().into_owned()
    }

    /// Whether it is named as Spark names the files that it writes.
    pub(super) fn is_spark_part(&self) -> bool {
        let name = Path::new(&self.name).file_name().unwrap_or_default();
        name.to_string_lossy().starts_with("part-0")
    }

    /// The same, with any gzip compression undone.
    pub(super) fn unpacked(self) -> Result<Self> {
        if !self.start()?.starts_with(b"\x1F\x8B") {
            return Ok(self);
        }
        let mut bytes = Vec::new();
        MultiGzDecoder::new(&*self.bytes()?)
            .read_to_end(&mut bytes)
            .with_context(|| {
                format!("{self} is not a whole gzip file. Export it again")
            })?;
        Ok(self.holding(bytes))
    }

    /// Enough bytes to tell the kind of file.
    pub(super) fn start(&self) -> Result<Vec<u8>> {
        let mut start = Vec::new();
        let mut read =
            |all: &mut dyn Read| all.take(16).read_to_end(&mut start);
        let length = match &self.content {
            Content::Memory(bytes) => read(&mut &**bytes),
            Content::Disk(path) => {
                File::open(path).and_then(|mut f| read(&mut f))
            }
        };
        length.map(|_| start).map_err(|error| self.failed(error))
    }

    pub(super) fn bytes(&self) -> Result<Cow<'_, [u8]>> {
        match &self.content {
            Content::Memory(bytes) => Ok(Cow::Borrowed(bytes)),
            Content::Disk(path) => {
                Ok(std::fs::read(path).map_err(|e| self.failed(e))?.into())
            }
        }
    }

    /// The same bytes, for one of Polars' scans.
    pub(super) fn for_scan(&self) -> Result<ScanSources> {
        Ok(match &self.content {
            Content::Disk(path) => {
                // Polars would take a leading `s3:` or `~` for an address.
                let path = std::path::absolute(path)?;
                let path = PlRefPath::try_from_path(&path)?;
                ScanSources::Paths(vec![path].into())
            }
            Content::Memory(bytes) => {
                ScanSources::Buffers(Arc::new([bytes.to_vec().into()]))
            }
        })
    }

    pub(super) fn failed(&self, cause: impl Into<Error>) -> Error {
        cause.into().context(format!("cannot read {self}"))
    }
}

/// The files and folders that `path` matches, if it is a pattern: `day-*.csv`.
pub(super) fn matches(path: &Path) -> Vec<PathBuf> {
    let pattern = path.to_str().filter(|_| !path.exists());
    let found = pattern.and_then(|pattern| glob::glob(pattern).ok());
    found.into_iter().flatten().flatten().collect()
}

/// Kept, because the walkthrough reads a table once for each step.
fn standard_input() -> Result<&'static [u8]> {
    static BYTES: OnceLock<Vec<u8>> = OnceLock::new();
    if let Some(bytes) = BYTES.get() {
        return Ok(bytes);
    }
    let mut bytes = Vec::new();
    let read = io::stdin().read_to_end(&mut bytes);
    read.context("cannot read standard input")?;
    Ok(BYTES.get_or_init(|| bytes))
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.name.fmt(out)
    }
}
