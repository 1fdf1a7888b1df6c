use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "unsigned counts",
        "Counts",
        "A count is unsigned, so 1 - 3 wraps around to 4,294,967,294. Cast \
         each count to Int64 before you subtract.",
        |inputs| port(inputs.table("events")?),
    )
}

fn port(events: LazyFrame) -> PolarsResult<LazyFrame> {
    let count = |event| col("event").eq(lit(event)).sum();
    let growth = count("opened") - count("closed");
    Ok(events.group_by(["branch"]).agg([growth.alias("growth")]))
}
