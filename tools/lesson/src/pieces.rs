//! Forms that give their rows piece by piece, so that none holds them all.

use std::sync::mpsc::sync_channel;

use anyhow::{Result, anyhow};
use polars::prelude::*;

use crate::failure;

/// Takes the next piece of a result.
type Emit<'a> = &'a mut dyn FnMut(LazyFrame) -> PolarsResult<()>;
pub(crate) type InPieces = fn(LazyFrame, Emit) -> PolarsResult<()>;

/// Rows enough to plan a piece with.
const SAMPLE: IdxSize = 1000;

pub(crate) fn whole(
    form: InPieces,
    table: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let mut pieces = Vec::new();
    form(table, &mut |piece| {
        pieces.push(piece.collect()?.lazy());
        Ok(())
    })?;
    concat(pieces, UnionArgs::default())
}

pub(crate) fn first_plan(form: InPieces, table: LazyFrame) -> Result<String> {
    let mut first = None;
    form(table.limit(SAMPLE), &mut |piece| {
        first.get_or_insert(piece.explain(true)?);
        Ok(())
    })?;
    Ok(format!("-- each piece\n{}", first.unwrap_or_default()))
}

/// Computes each piece while `take` is busy with the one before. The outer
/// error is the query's.
pub(crate) fn feed<T>(
    form: InPieces,
    table: LazyFrame,
    take: impl FnOnce(files::Pieces) -> Result<T>,
) -> Result<Result<T>> {
    std::thread::scope(|scope| {
        let (sender, receiver) = sync_channel(0);
        let mut maker =
            Some(failure::with_room().spawn_scoped(scope, move || {
                form(table, &mut |piece| {
                    let sent = sender.send(piece.collect()?);
                    sent.map_err(
                        |_| polars_err!(ComputeError: "nobody reads on"),
                    )
                })
            })?);
        let mut fault = None;
        let taken = take(&mut std::iter::from_fn(|| {
            if let Ok(piece) = receiver.recv() {
                return Some(Ok(piece));
            }
            fault = Some(match maker.take()?.join() {
                Ok(ended) => ended.err()?.into(),
                Err(_) => anyhow!(failure::UNEXPLAINED),
            });
            Some(Err(anyhow!("the query failed")))
        }));
        drop(receiver);
        maker.map(|unfinished| unfinished.join());
        fault.map_or(Ok(taken), Err)
    })
}
