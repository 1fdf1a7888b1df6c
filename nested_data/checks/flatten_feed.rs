use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "tests dropped too soon",
        "JSON in a column",
        "Choose each event's latest copy before you drop the tests. If the \
         latest copy is a test, an earlier copy must not take its place.",
        |inputs| {
            crate::solutions::flatten_feed::flatten_feed(
                inputs.table("feed")?.filter(
                    col("context")
                        .str()
                        .json_path_match(lit("$.test"))
                        .neq_missing(lit("true")),
                ),
            )
        },
    )
.mistake("events with no test dropped", "JSON in a column", "If the context has no test, json_path_match gives null. Then \
             eq and neq give null too, and the filter drops the event. \
             Spark's eqNullSafe is eq_missing, and its opposite is \
             neq_missing.", |inputs| events_with_no_test_dropped(inputs.table("feed")?),)
}

fn events_with_no_test_dropped(feed: LazyFrame) -> PolarsResult<LazyFrame> {
    let is_latest = col("seq").eq(col("seq").max().over(["event"])?);
    let test = col("context").str().json_path_match(lit("$.test"));
    let kept = feed.filter(is_latest).filter(test.neq(lit("true")));
    crate::solutions::flatten_feed::flatten_feed(kept)
}
