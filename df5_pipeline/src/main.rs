use std::process::ExitCode;

use shared::tables::{df1, df2, df3};
use shared::{Lesson, Step};

mod compare;
mod forms;
mod joins;
mod probe;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let tables = || [df1(), df2(), df3()];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Making a pipeline fast",
        introduction: "One small pipeline, tuned in every way that a Spark \
            job would be. Most of those habits save network traffic, and on \
            one machine there is none. What still pays is doing less: fewer \
            columns, and fewer rows into each join.\n\n\
            `stage` and `probe` only report, so leave them out when you \
            paste. Add --log info for stages and row counts, --log debug \
            for plans, and --scale 100 for more rows.",
        sources: &[
            include_str!("joins.rs"),
            include_str!("forms.rs"),
            include_str!("compare.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("df4", [df1(), df2()], joins::df4)
                .aside(joins::unmatched),
            Step::forms("df5", tables())
                .via("classic", forms::classic)
                .via("naive", forms::naive)
                .via("cached", forms::cached)
                .via("broadcast", forms::broadcast)
                .via("partitioned", forms::partitioned)
                .via("spilled", forms::spilled)
                .via("optimized", forms::optimized),
            Step::text("compare", tables(), compare::compare),
        ],
    }
    .run()
}
