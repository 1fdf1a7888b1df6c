//! `read_csv('f.csv')` and its kin become tables like any other.

use std::ops::ControlFlow;
use std::path::PathBuf;

use sqlparser::ast::{
    FunctionArg, FunctionArgExpr, Ident, ObjectName, Statement, TableFactor,
    VisitMut, VisitorMut,
};

use crate::tree;

const READERS: [&str; 4] =
    ["read_csv", "read_ipc", "read_json", "read_parquet"];

/// Replaces each call by a name, and returns every table of `statement`.
pub fn name_files(
    statement: &mut Statement,
) -> Vec<(String, Option<PathBuf>)> {
    let mut tables = Tables(Vec::new());
    let _ = statement.visit(&mut tables);
    tables.0
}

struct Tables(Vec<(String, Option<PathBuf>)>);

impl VisitorMut for Tables {
    type Break = ();

    fn pre_visit_table_factor(
        &mut self,
        factor: &mut TableFactor,
    ) -> ControlFlow<()> {
        let TableFactor::Table { name, args, .. } = factor else {
            return ControlFlow::Continue(());
        };
        let first = name.0.first().and_then(|part| part.as_ident());
        let called = first.map(|f| f.value.clone()).unwrap_or_default();
        let is_reader = READERS.contains(&called.to_lowercase().as_str());
        let mut table = (called, None);
        if is_reader && let Some(call) = args.take() {
            // Whatever its arguments, Polars must not see the call.
            if let [FunctionArg::Unnamed(FunctionArgExpr::Expr(path))] =
                call.args.as_slice()
                && let Some(path) = tree::text_of(path)
            {
                table.0 += &format!("({})", path.replace('"', "%22"));
                table.1 = Some(path.into());
            }
            *name = ObjectName::from(vec![Ident::with_quote('"', &table.0)]);
        }
        if !self.0.contains(&table) {
            self.0.push(table);
        }
        ControlFlow::Continue(())
    }
}
