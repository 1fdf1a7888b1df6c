use std::process::ExitCode;

use shared::tables::{df1, df2, df3};
use shared::{Lesson, Step};

mod compare;
mod forms;
mod join_inputs;
mod joins;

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
            Read each plan from the bottom up: `>` marks the lines that \
            matter. Add --log info for stages and row counts, --log debug \
            for whole plans, and --scale 100 for more rows.",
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
                .beside_plans(include_str!("../spark/answers/df5_plans.txt"))
                .via("classic", forms::classic)
                .marking(&["InMemoryRelation", "info]; PROJECT */"])
                .via("naive", forms::naive)
                .marking(&["parquet [id]", "info]; PROJECT */"])
                .via("cached", forms::cached)
                .marking(&["InMemoryRelation", "CACHE"])
                .via("broadcast", forms::broadcast)
                .marking(&["Broadcast", "INNER JOIN"])
                .via("partitioned", forms::partitioned)
                .marking(&["REPARTITION", "FILTER"])
                .via("spilled", forms::spilled)
                .marking(&["InMemoryRelation", "to disk", "Parquet SCAN"])
                .via("optimized", forms::optimized)
                .marking(&["Inner", "INNER JOIN", "FILTER"])
                .streaming()
                .with_temporary_files(),
            Step::text("compare", tables(), compare::compare)
                .with_temporary_files(),
        ],
    }
    .run()
}
