//! Hands a query to Polars one clause at a time.

mod compute;
mod from;
mod group;
mod join;
mod names;
mod query;
mod select;
mod subquery;

use std::fmt::Display;

use polars::prelude::*;

use crate::engine::Engine;
use crate::findings::Findings;
use crate::refusals::{Planned, Stop};
use crate::relation::{Column, Kind, Relation};
use crate::tree;

pub struct Planner {
    engine: Engine,
    /// Those in scope, the innermost last.
    ctes: Vec<(String, Relation)>,
    ids: usize,
    pub findings: Findings,
}

impl Planner {
    pub fn new(engine: Engine, findings: Findings) -> Self {
        Self { engine, ctes: Vec::new(), ids: 0, findings }
    }

    fn new_column(&mut self, name: &str, kind: Kind) -> Column {
        self.ids += 1;
        let id = format!("{}#{}", name.replace(['"', '\\'], "'"), self.ids);
        let name = name.to_owned();
        Column { id, name, table: None, needs_table: false, kind }
    }

    /// Any frame, with an id for each of its columns.
    fn adopt(&mut self, mut frame: LazyFrame) -> Planned<Relation> {
        let schema = frame.collect_schema().map_err(|error| {
            Stop::Bug(errors::headline(&error.to_string()).to_owned())
        })?;
        let columns: Vec<_> = (schema.iter())
            .map(|(name, dtype)| self.new_column(name, dtype.clone().into()))
            .collect();
        let ids = columns.iter().map(|column| &column.id);
        let frame = frame.rename(schema.iter_names(), ids, true);
        Ok(Relation { frame, columns, is_shuffled: false })
    }

    /// Runs `query`, in which the `relations` are `"#0"` and `"#1"`, for the
    /// `part` of the user's query that an error should name.
    fn run(
        &self,
        query: &str,
        relations: &[&Relation],
        part: &impl Display,
    ) -> Planned<LazyFrame> {
        let frames = relations.iter().map(|relation| &relation.frame);
        let tables: Vec<_> = ["#0", "#1"].into_iter().zip(frames).collect();
        let result = self.engine.run(query, &tables);
        result.map_err(|reason| Stop::failed(part, &reason))
    }

    fn note(&mut self, construct: impl Into<String>, part: &impl Display) {
        self.findings.construct(construct, tree::words(part));
    }
}

fn listed<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<_> =
        items.into_iter().map(|item| item.to_string()).collect();
    items.join(", ")
}
