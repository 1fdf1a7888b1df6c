//! Forms that give their rows piece by piece, so that none holds them all.

use std::sync::mpsc::sync_channel;
use std::thread::ScopedJoinHandle;

use anyhow::{Result, anyhow};
use polars::prelude::*;

use crate::failure::{UNEXPLAINED, thread_with_large_stack};

/// Takes the next piece of a result.
type Emit<'a> = &'a mut dyn FnMut(LazyFrame) -> PolarsResult<()>;
pub(crate) type InPieces = fn(LazyFrame, Emit) -> PolarsResult<()>;

/// `--explain` gives the form only this many rows.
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

pub(crate) fn first_plan(
    form: InPieces,
    table: LazyFrame,
) -> PolarsResult<String> {
    let mut first = None;
    let ended = form(table.limit(SAMPLE), &mut |piece| {
        first = Some(piece.explain(true));
        // An error is the only way to stop the form.
        Err(polars_err!(ComputeError: "one piece is enough"))
    });
    first.unwrap_or(ended.map(|()| String::new()))
}

/// Passes the form's pieces to `take`. While `take` is busy with one, the next
/// two are computed, so a piece must not scan a file that the form removes.
/// The outer error is the query's, and the inner one is from `take`.
pub(crate) fn feed<T>(
    form: InPieces,
    table: LazyFrame,
    take: impl FnOnce(files::Pieces) -> Result<T>,
) -> Result<Result<T>> {
    std::thread::scope(|scope| {
        let (sender, receiver) = sync_channel(1);
        let make = move || {
            form(table, &mut |piece| {
                let rows = thread_with_large_stack()
                    .spawn_scoped(scope, || piece.collect())?;
                let sent = sender.send(rows);
                sent.map_err(
                    |_| polars_err!(ComputeError: "the reader has left"),
                )
            })
        };
        let mut maker =
            Some(thread_with_large_stack().spawn_scoped(scope, make)?);
        let mut fault = None;
        let taken = take(&mut std::iter::from_fn(|| {
            fault = Some(match receiver.recv().map(result_of) {
                Ok(Ok(piece)) => return Some(Ok(piece)),
                Ok(Err(error)) => error,
                Err(_) => result_of(maker.take()?).err()?,
            });
            Some(Err(anyhow!("the query failed")))
        }));
        drop(receiver);
        maker.map(result_of);
        fault.map_or(Ok(taken), Err)
    })
}

fn result_of<T>(work: ScopedJoinHandle<PolarsResult<T>>) -> Result<T> {
    Ok(work.join().map_err(|_| anyhow!(UNEXPLAINED))??)
}
