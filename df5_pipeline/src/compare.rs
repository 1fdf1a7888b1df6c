//! Every form of `df5`, side by side.

use std::time::Instant;

use polars::prelude::*;
use shared::same_rows;

use crate::forms::*;
use crate::join_inputs::joins_in;
use crate::joins::stream;

type Form = fn(LazyFrame, LazyFrame, LazyFrame) -> PolarsResult<LazyFrame>;

const FORMS: [(&str, Form); 7] = [
    ("classic", classic),
    ("naive", naive),
    ("cached", cached),
    ("broadcast", broadcast),
    ("partitioned", partitioned),
    ("spilled", spilled),
    ("optimized", optimized),
];

/// Measure before you tune. This step runs every form, and prints its time
/// and the rows and columns that enter each of its joins.
///
/// You need not follow this code: read the result. `optimized` sends 10 rows
/// into each side of its joins, where the other forms send thousands.
///
/// On 4,000 rows the times are mostly fixed costs. For times that mean
/// something, run `cargo run --release -p df5_pipeline -- compare --scale
/// 1000`.
pub fn compare(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<String> {
    let in_memory =
        |table: LazyFrame| table.collect().map(|rows| rows.lazy());
    let (df1, df2, df3) = (in_memory(df1)?, in_memory(df2)?, in_memory(df3)?);
    let run =
        |form: Form| stream(form(df1.clone(), df2.clone(), df3.clone())?);
    let expected = run(naive)?;
    let mut report = String::new();
    for (name, form) in FORMS {
        let joins = joins_in(|| run(form))?;
        let start = Instant::now();
        let df5 = run(form)?;
        let elapsed = start.elapsed().as_secs_f64() * 1000.0;
        let agrees = same_rows(&expected, &df5)?;
        polars_ensure!(agrees, ComputeError: "{name} disagrees with naive");
        report += &format!("{name:<12}{elapsed:>9.1} ms\n");
        report.extend(joins.iter().map(|join| format!("  {join}\n")));
    }
    let (forms, rows) = (FORMS.len(), expected.height());
    Ok(report + &format!("\nAll {forms} forms agree on {rows} rows."))
}
