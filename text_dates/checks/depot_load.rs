use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "a shift for no time",
        "Windows of time",
        "Spark's window drops a row whose time is null, and group_by makes \
         a group for it. Filter those rows out first.",
        |inputs| a_shift_for_no_time(inputs.table("scans")?),
    )
}

fn a_shift_for_no_time(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let start = (col("at").dt().offset_by(lit("-6h")))
        .dt()
        .truncate(lit("8h"))
        .dt()
        .offset_by(lit("6h"));
    Ok(scans
        .group_by([col("depot"), start.alias("start")])
        .agg([len().alias("scans")]))
}
