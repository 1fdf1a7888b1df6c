use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "tests dropped too soon",
        "JSON in a column",
        "Choose each event's latest copy first. If that one is a test, \
             the event is gone.",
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
}
