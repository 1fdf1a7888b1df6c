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

/// Measure before you tune. Each form runs once to count the rows and columns
/// that enter its joins, and once against the clock. The counts tell the story
/// at any size. On 4,000 rows the times are mostly overhead; for ones that mean
/// something, use `--release` and `--scale 1000`.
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
