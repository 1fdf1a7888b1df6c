//! The files that an exercise starts with, and those that it leaves.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Cursor;
use std::path::{Path, PathBuf};

use compare::Content;
use polars::prelude::*;

use crate::convert::to_frame;

/// What a job leaves below this folder is its answer.
pub const OUTPUT: &str = "out";

/// What an exercise returns: a query, or nothing once it has written.
pub trait Made {
    fn rows(self, folder: &Path) -> PolarsResult<LazyFrame>;
}

impl Made for LazyFrame {
    fn rows(self, _: &Path) -> PolarsResult<LazyFrame> {
        Ok(self)
    }
}

impl Made for () {
    fn rows(self, folder: &Path) -> PolarsResult<LazyFrame> {
        Ok(left_in(folder)?.lazy())
    }
}

pub fn lay_out(
    files: &BTreeMap<String, Content>,
    folder: &Path,
) -> PolarsResult<()> {
    for (name, content) in files {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        match content {
            Content::Text(text) => fs::write(path, text)?,
            Content::Parquet(table) => {
                let writer = ParquetWriter::new(File::create(path)?);
                writer.finish(&mut to_frame(table)?)?;
            }
        }
    }
    Ok(())
}

/// Each row of Parquet, or line of text, beside the folder that it is in.
/// The files' names are left out, because Spark's are random.
pub fn left_in(folder: &Path) -> PolarsResult<DataFrame> {
    let mut left = DataFrame::empty();
    for path in data_files(&folder.join(OUTPUT))? {
        let bytes = fs::read(&path)?;
        let mut rows = if bytes.starts_with(b"PAR1") {
            ParquetReader::new(Cursor::new(bytes)).finish()?
        } else {
            let text = String::from_utf8_lossy(&bytes);
            df!("line" => text.lines().collect::<Vec<_>>())?
        };
        let place = path.parent().and_then(|p| p.strip_prefix(folder).ok());
        let place = place.map(|p| p.to_string_lossy().replace('\\', "/"));
        let place = place.filter(|p| !p.is_empty()).unwrap_or(OUTPUT.into());
        let places = vec![place; rows.height()];
        rows.insert_column(0, Column::new("folder".into(), places))?;
        left.vstack_mut(&rows).map_err(|error| {
            error.wrap_msg(|why| format!("the files in out/ differ: {why}"))
        })?;
    }
    match left.height() {
        0 => df!("folder" => Vec::<&str>::new()),
        _ => Ok(left),
    }
}

/// Spark skips a name that starts with `_` or a dot.
fn data_files(path: &Path) -> PolarsResult<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(Vec::from_iter(path.exists().then(|| path.to_owned())));
    }
    let mut files = Vec::new();
    for entry in fs::read_dir(path)? {
        let entry = entry?;
        if !entry.file_name().to_string_lossy().starts_with(['_', '.']) {
            files.extend(data_files(&entry.path())?);
        }
    }
    files.sort();
    Ok(files)
}
