//! A lesson's steps and text.

use crate::step::{Body, Step};
use crate::table::Table;

pub struct Outline {
    /// The package's name.
    pub name: &'static str,
    pub title: &'static str,
    pub introduction: &'static str,
    /// The Rust files that hold the worked examples and the recipes.
    pub sources: Vec<&'static str>,
    /// The contents of `spark/steps.py`.
    pub spark: &'static str,
    pub steps: Vec<Step>,
    /// Every table of the course, for a step that runs the user's SQL.
    pub tables: Vec<Table>,
}

impl Outline {
    pub(crate) fn with_views(mut self) -> Self {
        for step in &mut self.steps {
            if let Body::Sql { .. } = step.body {
                step.tables
                    .extend(self.tables.iter().cloned().map(Table::open));
            }
        }
        self
    }

    /// The tables of the lesson's own steps.
    pub(crate) fn table_names(&self) -> Vec<&str> {
        let steps = self.steps.iter();
        let steps =
            steps.filter(|step| !matches!(step.body, Body::Sql { .. }));
        let tables = steps.flat_map(|step| &step.tables);
        let mut names: Vec<_> = tables.map(Table::name).collect();
        names.sort_unstable();
        names.dedup();
        names
    }
}
