//! `--input` and its flags, for `cargo course run`. It reads files with the
//! same code as a lesson does.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use polars::prelude::LazyFrame;

use crate::cli::table_and_file;
use crate::file_flags::FileFlags;
use crate::inputs::Inputs;
use crate::logging;
use crate::step::Views;
use crate::table::Table;

#[derive(Args)]
pub struct InputFlags {
    /// Use this file or folder instead of a table (repeatable).
    /// - is standard input
    #[arg(long, value_name = "TABLE=FILE", value_parser = table_and_file)]
    input: Vec<(String, PathBuf)>,

    #[command(flatten)]
    files: FileFlags,
}

/// The user's files, by the name of the table that each is for.
pub struct Given(Inputs);

impl Given {
    /// Refuses an `--input` that is repeated or names none of the `known`.
    pub fn new(flags: InputFlags, known: &[&str]) -> Result<Self> {
        files::send_notes_to(logging::note);
        let options = flags.files.into();
        let inputs = Inputs { given: flags.input, scale: 1, options };
        inputs.check_names(known)?;
        Ok(Self(inputs))
    }

    pub fn file(&self, table: &str) -> Option<&Path> {
        let input = self.0.given.iter().find(|(name, _)| name == table);
        input.map(|(_, path)| path.as_path())
    }

    /// Refuses a `--column` that none of `tables` would use.
    pub fn check_columns(&self, tables: &[Table]) -> Result<()> {
        self.0.check_columns(tables)
    }

    /// `tables`, and every other `--input` with whatever columns it has.
    pub fn views(&self, tables: &[Table]) -> Result<Views> {
        self.0.views(tables)
    }

    /// The user's file for `table`, or else its bundled rows.
    pub fn load(&self, table: &Table) -> Result<LazyFrame> {
        self.0.load_one(table)
    }
}
