//! Polars' own SQL.

use std::panic::{AssertUnwindSafe, catch_unwind};

use polars::prelude::*;
use polars::sql::{FunctionRegistry, SQLContext};

#[derive(Clone)]
pub struct Engine {
    pub tables: Vec<(String, LazyFrame)>,
    pub functions: Arc<dyn FunctionRegistry>,
}

impl Engine {
    /// Plans `query` over the engine's tables and `more`, or gives the reason
    /// why not. A context remembers aliases, so each query has a new one.
    pub fn run(
        &self,
        query: &str,
        more: &[(&str, &LazyFrame)],
    ) -> Result<LazyFrame, String> {
        let mut context =
            SQLContext::new().with_function_registry(self.functions.clone());
        let own = self.tables.iter().map(|(name, t)| (name.as_str(), t));
        for (name, frame) in own.chain(more.iter().copied()) {
            context.register(name, frame.clone());
        }
        guarded(|| {
            let mut frame = context.execute(query)?;
            frame.collect_schema().map(|_| frame)
        })
    }
}

/// Polars panics on some of what it does not support.
pub fn guarded<T>(
    work: impl FnOnce() -> PolarsResult<T>,
) -> Result<T, String> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(done) => done.map_err(|e| errors::headline(&e.to_string()).into()),
        Err(_) => Err(String::new()),
    }
}
