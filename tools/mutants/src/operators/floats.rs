//! Decimals that are worked out as floats.

use crate::mutant::Change;
use crate::solution::{Solution, range};

const AS_FLOAT: &str = ".cast(DataType::Float64)";

pub fn floats_for_decimals(solution: &Solution) -> Vec<Change> {
    let decimals = solution.columns.iter().filter(|column| column.is_decimal);
    let casts: String = decimals
        .map(|column| {
            let (table, name) = (&column.table, &column.name);
            format!(
                "let mut {table} = {table}.with_column(col({name:?}){AS_FLOAT});"
            )
        })
        .collect();
    if casts.is_empty() {
        return Vec::new();
    }
    let top = range(&solution.function.block).start + 1;
    let mut changes =
        vec![Change::new("floats for decimals", top..top, casts)];
    for (_, call) in solution.calls().filter(|(name, _)| name == "round") {
        let end = range(&call.receiver).end;
        changes.push(Change::new("a float before round", end..end, AS_FLOAT));
    }
    changes
}
