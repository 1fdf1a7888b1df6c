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
}
