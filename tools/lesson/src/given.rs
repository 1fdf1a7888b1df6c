//! `--input` and its flags, for `cargo course run`. It reads files with the
//! same code as a lesson does.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use crate::cli::table_and_file;
use crate::file_flags::FileFlags;
use crate::inputs::Inputs;
use crate::logging;

#[derive(Args)]
pub struct InputFlags {
    /// Use this file or folder instead of a table (repeatable).
    /// - is standard input
    #[arg(long, value_name = "TABLE=FILE", value_parser = table_and_file)]
    input: Vec<(String, PathBuf)>,

    #[command(flatten)]
    files: FileFlags,
}

impl InputFlags {
    /// Refuses an `--input` that is repeated or names none of the `known`.
    pub fn inputs(self, known: &[&str]) -> Result<Inputs> {
        files::send_notes_to(logging::note);
        let options = self.files.into();
        let inputs = Inputs { given: self.input, scale: 1, options };
        inputs.check_names(known)?;
        Ok(inputs)
    }
}
