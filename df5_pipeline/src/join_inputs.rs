//! Counts the rows and columns that enter each join. Spark shows these in its
//! web UI. Polars has none, so a `map` counts each batch as it passes.

use std::cell::RefCell;
use std::sync::{Arc, Mutex, PoisonError};

use polars::prelude::*;

/// What one side of a join received.
#[derive(Default)]
struct Side {
    rows: usize,
    columns: Vec<String>,
}

/// One join's counts. They are logged when the query is dropped, because only
/// then has the last batch passed.
struct Join {
    how: String,
    sides: Mutex<[Side; 2]>,
}

thread_local! {
    /// The joins built so far, while [`joins_in`] runs.
    static WATCHED: RefCell<Option<Vec<Arc<Join>>>> =
        const { RefCell::new(None) };
}

/// Adds a counter to each side of a join. If neither the log nor [`joins_in`]
/// would show the counts, the sides come back as they are.
pub fn count_inputs(
    how: &JoinType,
    left: LazyFrame,
    right: LazyFrame,
) -> (LazyFrame, LazyFrame) {
    WATCHED.with_borrow_mut(|watched| {
        if watched.is_none() && !tracing::enabled!(tracing::Level::INFO) {
            return (left, right);
        }
        let how = how.to_string().to_lowercase();
        let join = Arc::new(Join { how, sides: Mutex::default() });
        if let Some(joins) = watched {
            joins.push(join.clone());
        }
        (count(left, join.clone(), 0), count(right, join, 1))
    })
}

/// One line for each join that `work` runs.
pub fn joins_in<T>(
    work: impl FnOnce() -> PolarsResult<T>,
) -> PolarsResult<Vec<String>> {
    WATCHED.set(Some(Vec::new()));
    let outcome = work();
    let joins = WATCHED.take().unwrap_or_default();
    outcome.map(|_| joins.iter().map(|join| join.describe()).collect())
}

fn count(frame: LazyFrame, join: Arc<Join>, side: usize) -> LazyFrame {
    let record = move |batch: DataFrame| {
        let mut sides =
            join.sides.lock().unwrap_or_else(PoisonError::into_inner);
        sides[side].rows += batch.height();
        let names = batch.columns().iter().map(|c| c.name().to_string());
        sides[side].columns = names.collect();
        Ok(batch)
    };
    // Let the optimiser work as if the counter were not there.
    let transparent = OptFlags::PROJECTION_PUSHDOWN
        | OptFlags::PREDICATE_PUSHDOWN
        | OptFlags::STREAMING;
    frame.map(record, transparent, None, Some("COUNT ROWS"))
}

impl Join {
    fn describe(&self) -> String {
        let sides = self.sides.lock().unwrap_or_else(PoisonError::into_inner);
        let [left, right] = sides.each_ref().map(|side| {
            let plural = if side.rows == 1 { "" } else { "s" };
            format!("{} row{plural} ({})", side.rows, side.columns.join(", "))
        });
        format!("{} join: {left} with {right}", self.how)
    }
}

impl Drop for Join {
    fn drop(&mut self) {
        tracing::info!("{}", self.describe());
    }
}
