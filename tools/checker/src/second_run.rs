//! Runs a job that appends once more, to see that it keeps what it wrote.

use polars::prelude::*;

use crate::attempt::Attempted;
use crate::inputs::Inputs;
use crate::verdict::fill;

pub(crate) const SECOND_RUN: &str = "One run is right, but a second is not.";

/// No data set has a run of this name.
const NEXT_RUN: &str = "2099-12-31";

/// The parameters of a job that appends: its rows, and its run's name.
#[derive(Clone, Copy)]
pub(crate) struct Append {
    pub table: &'static str,
    pub run: &'static str,
}

impl Append {
    /// What goes wrong in a second run, when the first left `before` rows.
    pub fn fault(
        self,
        function: Attempted,
        inputs: &mut Inputs,
        before: usize,
    ) -> PolarsResult<Option<String>> {
        let Self { table, run } = self;
        let wanted = before + inputs.table(table)?.collect()?.height();
        inputs.set_text(run, NEXT_RUN);
        let seen = match function(inputs).and_then(LazyFrame::collect) {
            Ok(rows) if rows.height() == wanted => return Ok(None),
            Ok(rows) => format!(
                "The number of rows in out/ should then be {wanted}, and is {}.",
                rows.height()
            ),
            Err(error) => format!(
                "It stopped with \"{}\".",
                inputs.without_folder(errors::reason(&error.to_string()))
            ),
        };
        let text = fill(&format!(
            "The check called your function again, with the same `{table}` \
             and with \"{NEXT_RUN}\" as `{run}`. {seen} Each run needs a file \
             name of its own: write `format!(\"{{{run}}}.parquet\")`. Only \
             `format!` fills in the braces."
        ));
        Ok(Some(format!("{SECOND_RUN}\n{text}")))
    }
}
