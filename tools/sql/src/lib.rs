//! Runs a user's query in Polars' SQL, and says where Spark's answer may
//! differ. `docs/sql.md` is the manual.
//!
//! Nothing here translates a function or gives one that Polars lacks. Most of
//! the engine's bugs are in how it combines clauses and finds names, so
//! `clauses` hands it one clause at a time, over columns whose names are
//! unique. On the way, `audit` looks at each construct with its operands'
//! types.

mod audit;
mod clauses;
mod engine;
mod findings;
mod guide;
mod limits;
mod parse;
mod precedence;
mod refusals;
mod relation;
mod table_functions;
mod tree;

use std::path::PathBuf;

use anyhow::{Result, anyhow};
use polars::prelude::*;
use polars::sql::FunctionRegistry;
use sqlparser::ast::Statement;

use clauses::Planner;
use engine::Engine;
use findings::Findings;
pub use guide::ENTRIES;
use refusals::Stop;

/// A query that Polars can run, and what is known of its answer.
pub struct Plan {
    pub frame: LazyFrame,
    findings: Findings,
}

impl Plan {
    /// A line for each known difference that the data runs into, then one for
    /// whatever is not proven. This may read the tables.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.differences();
        warnings.extend(self.findings.unproven());
        warnings
    }

    /// The [`Plan::warnings`] that are of known differences.
    pub fn differences(&self) -> Vec<String> {
        self.findings.differences()
    }

    /// Each construct of the query, spelled as in `proven.txt`.
    pub fn constructs(&self) -> impl Iterator<Item = &str> {
        self.findings.constructs()
    }
}

pub fn plan(
    query: &str,
    tables: Vec<(String, LazyFrame)>,
    functions: Arc<dyn FunctionRegistry>,
) -> Result<Plan> {
    let mut findings = Findings::default();
    let mut statement = parse::statement(query, &mut findings)?;
    table_functions::name_files(&mut statement);
    let engine = Engine { tables, functions };
    let mut planner = Planner::new(engine.clone(), findings);
    let planned = match &statement {
        Statement::Query(query) => planner.result(query),
        other => Err(Stop::lacks(other, None)),
    };
    match planned {
        Ok(frame) => Ok(Plan { frame, findings: planner.findings }),
        Err(Stop::Bug(message)) => Err(anyhow!(message)),
        // Polars has syntax of its own, and accepts some that Spark does not.
        Err(Stop::Unplanned { words, message }) => {
            let frame = engine.run(&statement.to_string(), &[]);
            let mut findings = Findings::default();
            findings.unmended = Some(words);
            Ok(Plan { frame: frame.map_err(|_| anyhow!(message))?, findings })
        }
    }
}

/// The name of each table that `query` reads, with its file if the query
/// gives one, as `read_csv('f.csv')` does. [`plan`] expects a table of that
/// name, and opens no file itself.
pub fn tables_in(query: &str) -> Result<Vec<(String, Option<PathBuf>)>> {
    let mut statement = parse::statement(query, &mut Findings::default())?;
    Ok(table_functions::name_files(&mut statement))
}
