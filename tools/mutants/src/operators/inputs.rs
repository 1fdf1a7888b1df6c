//! Rows that are thrown away before or after the real work.

use crate::mutant::Change;
use crate::solution::{Kind, Solution, range};

const DISTINCT: &str = "unique_stable(None, UniqueKeepStrategy::First)";

pub fn cleaned_inputs(solution: &Solution) -> Vec<Change> {
    let top = range(&solution.function.block).start + 1;
    let mut changes = Vec::new();
    for columns in solution.columns.chunk_by(|a, b| a.table == b.table) {
        let table = &columns[0].table;
        let mut clean = |says: String, step: &str| {
            let line = format!("let mut {table} = {table}.{step};");
            changes.push(Change::new(says, top..top, line));
        };
        clean(format!("unique on {table}"), DISTINCT);
        if columns.len() > 1 {
            clean(format!("drop_nulls on {table}"), "drop_nulls(None)");
        }
        for column in columns {
            let name = &column.name;
            clean(
                format!("no null {table}.{name}"),
                &format!("filter(col({name:?}).is_not_null())"),
            );
            if column.kind == Kind::Number {
                clean(
                    format!("no negative {table}.{name}"),
                    &format!(
                        "filter(col({name:?}).gt_eq(0).fill_null(true))"
                    ),
                );
            }
        }
    }
    changes
}

pub fn distinct_result(solution: &Solution) -> Vec<Change> {
    let body = &solution.function.block;
    let new = format!(
        "{{ let result: PolarsResult<LazyFrame> = {}; Ok(result?.{DISTINCT}) }}",
        solution.text(body)
    );
    vec![Change::new("unique on the result", range(body), new)]
}
