//! Prints some rows of a user's file as a recorded table, for Spark to read.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;
use files::{Shape, Source, Table};
use lesson::FileFlags;
use polars::prelude::*;

const MOST_ROWS: usize = 100;

#[derive(Parser)]
struct Arguments {
    file: PathBuf,
    #[command(flatten)]
    flags: FileFlags,
}

fn main() -> ExitCode {
    let Arguments { file, flags } = Arguments::parse();
    lesson::report(move || {
        let table = Table {
            name: String::new(),
            columns: Vec::new(),
            shape: Shape::Open,
        };
        let frame = files::read(&table, Source::at(&file)?, &flags.into())?;
        let rows = sampled(frame)
            .with_context(|| format!("cannot read {}", file.display()))?;
        println!("{}", serde_json::to_string(&frames::to_table(&rows)?)?);
        Ok(())
    })
}

/// Half from the top, where rows belong together, and half from all the rest.
fn sampled(frame: LazyFrame) -> Result<DataFrame> {
    let count = frame.clone().select([len()]).collect()?[0]
        .get(0)?
        .try_extract::<usize>()?;
    let half = (MOST_ROWS / 2) as u64;
    let step = (count as u64).saturating_sub(half).div_ceil(half).max(1);
    let row = || col("\0").cast(DataType::UInt64);
    let is_taken = row().lt(lit(half)).or((row() % lit(step)).eq(lit(0)));
    let rows =
        frame.with_row_index("\0", None).filter(is_taken).drop(cols(["\0"]));
    Ok(rows.collect_with_engine(Engine::Streaming)?.unwrap_single())
}
