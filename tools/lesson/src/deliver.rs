//! Runs a step's query, and sends the result where it was asked for.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use files::Format;
use polars::prelude::*;

use crate::logging::note;
use crate::pieces::{self, InPieces};
use crate::step::Step;
use crate::{display, failure, progress, stage};

pub(crate) enum Delivery {
    /// A table for a person to read.
    Terminal,
    Printed(Format),
    File {
        path: PathBuf,
        raw_csv: bool,
    },
    /// The plan, and no rows.
    Plan,
}

impl Delivery {
    /// `running` names the step and its files, to put before an error.
    pub fn deliver(
        &self,
        build: impl FnOnce() -> Result<LazyFrame>,
        step: &Step,
        running: &str,
        out: &mut dyn Write,
    ) -> Result<()> {
        if let Self::Plan = self {
            let plan = stage::explain(build).context(running.to_owned())?;
            return Ok(writeln!(out, "{plan}")?);
        }
        let collect = || step.collect(stage::stage("result", build()?)?);
        let collected = progress::during("running", || {
            failure::without_panic(collect)
                .unwrap_or_else(|| bail!(failure::UNEXPLAINED))
        });
        let mut result = collected.context(running.to_owned())?;
        let rows = display::row_count(result.height());
        tracing::info!("result: {rows}");
        match self {
            Self::File { path, raw_csv } => {
                progress::during("writing", || {
                    files::save(&mut result, path, *raw_csv)
                })?;
                note(&format!("wrote {rows} to {}", path.display()));
            }
            Self::Printed(format) => files::write(&mut result, *format, out)?,
            Self::Terminal | Self::Plan => {
                writeln!(out, "{}", display::table(&result, width()))?;
            }
        }
        Ok(())
    }

    /// [`Delivery::deliver`], holding a few pieces at a time.
    pub fn deliver_pieces(
        &self,
        form: InPieces,
        table: LazyFrame,
        running: &str,
        out: &mut dyn Write,
    ) -> Result<()> {
        if let Self::Plan = self {
            let plan = pieces::first_plan(form, table);
            return Ok(writeln!(
                out,
                "{}",
                plan.context(running.to_owned())?
            )?);
        }
        let (mut rows, mut head) = (0, DataFrame::empty());
        let take = |pieces: files::Pieces| {
            let mut counted = pieces.inspect(|piece| {
                rows += piece.as_ref().map_or(0, DataFrame::height);
            });
            match self {
                Self::File { path, raw_csv } => {
                    files::save_pieces(&mut counted, path, *raw_csv)
                }
                Self::Printed(format) => {
                    files::write_pieces(&mut counted, *format, out)
                }
                Self::Terminal | Self::Plan => {
                    counted.try_for_each(|piece| {
                        let piece = piece?;
                        if head.height() < display::MAX_ROWS {
                            head.vstack_mut(&piece)?;
                        }
                        Ok(())
                    })
                }
            }
        };
        let feed = || pieces::feed(form, table, take);
        let taken = match self {
            // A spinner would run through the rows.
            Self::Printed(_) => feed(),
            _ => progress::during("running", feed),
        };
        taken.context(running.to_owned())??;
        let count = display::row_count(rows);
        tracing::info!("result: {count}");
        match self {
            Self::File { path, .. } => {
                note(&format!("wrote {count} to {}", path.display()));
            }
            Self::Terminal => {
                writeln!(out, "{}", display::top_of(&head, rows, width()))?;
            }
            Self::Printed(_) | Self::Plan => {}
        }
        Ok(())
    }
}

fn width() -> usize {
    let size = console::Term::stdout().size_checked();
    size.map_or(usize::MAX, |(_, width)| width.into())
}
