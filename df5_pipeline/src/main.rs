use std::process::ExitCode;

use shared::tables::{df1, df2, df3, orders, takings};
use shared::{Lesson, Step};

mod compare;
mod forms;
mod join_inputs;
mod joins;
mod optimiser;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let tables = || [df1(), df2(), df3()];
    let branches = takings().only(&["branch", "units"]);
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Making a pipeline fast",
        introduction: "This lesson takes one small pipeline, and tunes it \
            in each of the ways that you would tune a Spark job. Most of \
            those habits save network traffic, and on one machine there \
            is none. What still pays is to do less: read fewer columns, \
            and send fewer rows into each join.\n\n\
            The pipeline joins df1 (4,000 rows) to df2 (1,000 rows) to \
            make df4. It then joins df4 to df3 (10 rows) to make df5. \
            Before you tune it, you learn to read a plan, which shows \
            how much work Polars will do.",
        sources: &[
            include_str!("joins.rs"),
            include_str!("optimiser.rs"),
            include_str!("forms.rs"),
            include_str!("compare.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("df4", [df1(), df2()], joins::df4)
                .aside(joins::unmatched),
            Step::text("pruning", [orders()], optimiser::pruning)
                .prepares(&["longest_hire"]),
            Step::text("narrow_sum", [], optimiser::narrow_sum)
                .prepares(&["charging_bill"]),
            Step::text("pushdown", [orders()], optimiser::pushdown)
                .prepares(&["rider_loyalty"]),
            Step::table("opaque_map", [branches], optimiser::opaque_map)
                .first_try(optimiser::filter_passes_map)
                .prepares(&["bike_history"]),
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
                .with_temporary_files()
                .prepares(&[
                    "district_takings",
                    "workshop_alerts",
                    "recall_notices",
                    "fleet_wear",
                ]),
            Step::text("compare", tables(), compare::compare)
                .with_temporary_files(),
        ],
    }
    .run()
}
