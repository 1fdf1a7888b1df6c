//! Runs a step's query, and sends the result where it was asked for.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use files::Format;
use polars::prelude::*;

use crate::logging::note;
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
                let size = console::Term::stdout().size_checked();
                let width =
                    size.map_or(usize::MAX, |(_, width)| width.into());
                writeln!(out, "{}", display::table(&result, width))?;
            }
        }
        Ok(())
    }
}
