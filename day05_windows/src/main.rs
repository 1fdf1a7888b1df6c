use std::process::ExitCode;

use shared::tables::{orders, purchases, rainfall, sales};
use shared::{Lesson, Step};

mod aggregates;
mod capstone;
mod dates;
mod first_tries;
mod frames;
mod partitioned;
mod ranges;
mod ranks;
mod tuned;
mod windows;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    use {aggregates::*, capstone::*, dates::*, first_tries::*};
    use {frames::*, ranks::*, windows::*};
    let amounts = || [orders().only(&["country", "amount"])];
    let prices = || [purchases().only(&["customer", "amount"])];
    let days = || [purchases().only(&["customer", "date"])];
    let by_seller = sales().only(&["salesperson", "amount"]);
    let by_region = sales().only(&["region", "salesperson", "amount"]);
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Aggregates and windows",
        introduction: "Grouping leaves one row for each group. A window \
            keeps every row and adds a column.\n\n\
            On tidy data, the obvious Polars code agrees with Spark. On ties \
            and nulls it often does not. In those cases you will see the \
            obvious code first, then the rows on which it goes wrong, and \
            then the exact form.\n\n\
            An exact form that you will need often is a short function that \
            we call a recipe. Each is printed the first time that it is used. \
            You can paste it into a job, or write `use shared::recipes::*;` \
            in an exercise.",
        sources: &[
            include_str!("aggregates.rs"),
            include_str!("windows.rs"),
            include_str!("frames.rs"),
            include_str!("dates.rs"),
            include_str!("ranks.rs"),
            include_str!("capstone.rs"),
            include_str!("tuned.rs"),
            include_str!("partitioned.rs"),
            include_str!("ranges.rs"),
            include_str!("first_tries.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("totals_by_country", amounts(), totals_by_country)
                .first_try(plain_sum),
            Step::table("checked_sum", [orders().only(&["amount"])], checked_sum)
                .aside(past_64_bits),
            Step::table("high_value_by_country", amounts(), high_value_sales),
            Step::table("filtered_aggregate", amounts(), filtered_aggregate)
                .first_try(filter_first)
                .prepares(&["money_in_and_out", "fees_billed"]),
            Step::table("count_difference", amounts(), count_difference)
                .first_try(unsigned_counts)
                .prepares(&["net_new_accounts"]),
            Step::table("stats_by_country", amounts(), stats_by_country).first_try(plain_round),
            Step::table("group_vs_window", [orders()], with_country_total).idiom(plain_over),
            Step::table("scaled_amount", [orders()], scaled_amount)
                .first_try(dividing_by_zero)
                .prepares(&["share_of_spending", "typical_commission"]),
            Step::table("ordered_window", prices(), ordered_window),
            Step::table("running_total", [purchases()], running_total)
                .first_try(plain_cum_sum)
                .prepares(&["ledger_lines", "running_balance"]),
            Step::table("rolling_rows", [rainfall()], rolling_rows)
                .prepares(&["smoothed_cash_demand"]),
            Step::table("rolling_days", [rainfall()], rolling_days)
                .first_try(three_rows)
                .prepares(&["weekly_limit_used"]),
            Step::table("lag_lead", [purchases()], lag_lead),
            Step::table("days_since_first", days(), days_since_first)
                .prepares(&["days_between_visits"]),
            Step::table("ranking", [purchases()], ranking)
                .first_try(plain_rank)
                .prepares(&["branch_league"]),
            Step::table("thirds", prices(), thirds).prepares(&["saver_quartiles"]),
            Step::table("last_purchase", [purchases()], last_purchase)
                .prepares(&["current_address"]),
            Step::table("seller_ranking", [by_seller], seller_ranking),
            Step::table("top_two_per_region", [by_region], top_two_per_region)
                .streaming()
                .prepares(&["biggest_expenses", "repeated_charges"]),
            Step::table("after_a_break", days(), after_a_break)
                .first_try(null_gaps)
                .prepares(&["overdraft_streaks", "app_sessions"]),
            Step::forms("challenge", [sales()])
                .via("plain", challenge)
                .via("tuned", tuned::tuned)
                .on_page("shuffle.md")
                .via_pieces("partitioned", partitioned::partitioned)
                .on_page("shuffle.md")
                .with_temporary_files()
                .saved_to("day05_output/challenge.csv")
                .prepares(&["sales_report"]),
        ],
    }
    .run()
}
