use std::process::ExitCode;

use shared::tables::{orders, purchases, sales};
use shared::{Lesson, Step};

mod aggregates;
mod capstone;
mod first_tries;
mod partitioned;
mod ranges;
mod tuned;
mod windows;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    use {aggregates::*, capstone::*, first_tries::*, windows::*};
    let amounts = || [orders().only(&["country", "amount"])];
    let by_seller = sales().only(&["salesperson", "amount"]);
    let by_region = sales().only(&["region", "salesperson", "amount"]);
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Aggregates and windows",
        introduction: "Grouping leaves one row a group. A window keeps \
            every row and adds a column. On tidy data the obvious Polars \
            agrees with Spark; on ties and nulls it does not. Where that \
            happens you will see the first try, the rows that break it, and \
            a short recipe to paste.",
        sources: &[
            include_str!("aggregates.rs"),
            include_str!("windows.rs"),
            include_str!("capstone.rs"),
            include_str!("tuned.rs"),
            include_str!("partitioned.rs"),
            include_str!("ranges.rs"),
            include_str!("first_tries.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("totals_by_country", amounts(), totals_by_country)
                .first_try(plain_sum)
                .leaving_out("checked"),
            Step::table("stats_by_country", amounts(), stats_by_country)
                .first_try(plain_round),
            Step::table("high_value_by_country", amounts(), high_value_sales),
            Step::table("group_vs_window", [orders()], with_country_total)
                .idiom(plain_over),
            Step::table("running_total", [purchases()], running_total)
                .first_try(plain_cum_sum),
            Step::table("ranking", [purchases()], ranking)
                .first_try(plain_rank),
            Step::table("lag_lead", [purchases()], lag_lead),
            Step::table("last_purchase", [purchases()], last_purchase),
            Step::forms("challenge", [sales()])
                .via("plain", challenge)
                .via("tuned", tuned::tuned)
                .via_pieces("partitioned", partitioned::partitioned)
                .with_temporary_files()
                .saved_to("day05_output/challenge.csv"),
            Step::table("seller_ranking", [by_seller], seller_ranking),
            Step::table(
                "top_two_per_region",
                [by_region],
                top_two_per_region,
            )
            .streaming(),
        ],
    }
    .run()
}
