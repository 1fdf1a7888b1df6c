//! Sends a step's result where it was asked for.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use files::{Format, Pieces};
use polars::prelude::*;

use crate::logging::note;
use crate::{display, progress};

pub(crate) enum Delivery {
    /// A table for a person to read.
    Terminal,
    Printed(Format),
    File {
        path: PathBuf,
        raw_csv: bool,
    },
}

impl Delivery {
    /// `produce` passes the result, in one piece or many, to the function that
    /// it is given. Meanwhile a spinner says `doing`.
    pub fn deliver(
        &self,
        doing: &str,
        out: &mut dyn Write,
        produce: impl FnOnce(&mut dyn FnMut(Pieces) -> Result<()>) -> Result<()>,
    ) -> Result<()> {
        let (mut rows, mut head) = (0, DataFrame::empty());
        let mut take = |pieces: Pieces| {
            let mut pieces = pieces.inspect(|piece| {
                rows += piece.as_ref().map_or(0, DataFrame::height);
            });
            match self {
                Self::File { path, raw_csv } => {
                    files::save_pieces(&mut pieces, path, *raw_csv)
                }
                Self::Printed(format) => {
                    files::write_pieces(&mut pieces, *format, out)
                }
                Self::Terminal => pieces.try_for_each(|piece| {
                    let piece = piece?;
                    if head.height() < display::MAX_ROWS {
                        head.vstack_mut(&piece)?;
                    }
                    Ok(())
                }),
            }
        };
        match self {
            // A spinner would be drawn among the printed rows.
            Self::Printed(_) => produce(&mut take)?,
            _ => progress::during(doing, || produce(&mut take))?,
        }
        let count = display::row_count(rows);
        tracing::info!("result: {count}");
        match self {
            Self::File { path, .. } => {
                note(&format!("wrote {count} to {}", path.display()));
            }
            Self::Terminal => {
                writeln!(out, "{}", display::top_of(&head, rows, width()))?;
            }
            Self::Printed(_) => {}
        }
        Ok(())
    }
}

fn width() -> usize {
    let size = console::Term::stdout().size_checked();
    size.map_or(usize::MAX, |(_, width)| width.into())
}
