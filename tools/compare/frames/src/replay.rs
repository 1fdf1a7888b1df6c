//! An exported project's test: runs its job on the tables that Spark ran on.

use std::fs;
use std::path::Path;

use compare::{Answer, DataSet, Table};
use polars::prelude::*;

use crate::convert::{to_frame, to_table};
use crate::folder::{Made, lay_out};

/// Polars plans a query by recursion. A job of some hundred steps overflows
/// the stack that a thread gets by default, which is 1 MB on Windows.
const STACK_BYTES: usize = 256 << 20;

/// What one run of the job takes its arguments from.
pub struct Given<'a> {
    pub data: &'a DataSet,
    /// It holds the data set's files and nothing else.
    pub folder: &'a Path,
}

impl Given<'_> {
    pub fn table(&self, name: &str) -> PolarsResult<LazyFrame> {
        Ok(to_frame(&self.data.tables[name])?.lazy())
    }
}

/// Panics unless the `job` gives Spark's answer on each data set. `answers`
/// has one on each line, as JSON. `folder` is emptied before each run.
pub fn assert_sparks_answers<M: Made + 'static>(
    answers: &'static str,
    folder: &'static str,
    job: fn(&Given) -> PolarsResult<M>,
) {
    let compare_all = move || {
        for line in answers.lines() {
            let data = serde_json::from_str(line).expect("a data set");
            let given = Given { data: &data, folder: Path::new(folder) };
            let ours = match run(job, &given) {
                Ok(table) => Answer::Table(table),
                Err(error) => Answer::Error { error: error.to_string() },
            };
            let ordered = data.ordered == Some(true);
            if let Some(fault) = ours.fault(&data.answer, ordered) {
                panic!("\n{}{fault}\n", data.shown_tables());
            }
        }
    };
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    let thread = thread.spawn(compare_all).expect("cannot start a thread");
    assert!(thread.join().is_ok(), "the job fails, as shown above");
}

fn run<M: Made>(
    job: fn(&Given) -> PolarsResult<M>,
    given: &Given,
) -> PolarsResult<Table> {
    if given.folder.exists() {
        fs::remove_dir_all(given.folder)?;
    }
    fs::create_dir(given.folder)?;
    lay_out(&given.data.files, given.folder)?;
    to_table(&job(given)?.rows(given.folder)?.collect()?)
}
